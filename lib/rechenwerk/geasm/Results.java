package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Arguments;
import rechenwerk.core.Columns;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.OutputFile;
import rechenwerk.core.TextOutput;
import rechenwerk.core.UsageException;

/** Prints and writes what the options ask for. After an error there is only the listing. */
final class Results {
  /** The forms of the load module. */
  enum Format {
    TAPE,
    BINARY,
    HEX
  }

  static final Option<String> OUTPUT = Option.file("-o", "Write the load module.");
  static final Option<Format> FORMAT =
      Option.choice("--format", "NAME", "The form of the load module", List.of(Format.values()));
  static final Option<Boolean> IMAGE =
      Option.flag("--image", "Print each address and its content, in octal.");
  static final Option<Boolean> LISTING =
      Option.flag("--listing", "Print the cards with their code; SYSXREF=1 adds the symbols.");
  static final Option<String> FIELDS =
      Option.file("--fields", "Draw as SVG which operand put which bits into each instruction.");
  static final Option<String> TABLES =
      Option.file("--tables", "Draw as SVG the program's symbols, their types and their syntax.");

  private static final int OCTAL = 8;
  private static final int OCTAL_BITS = 3;
  private static final int ADDRESS_DIGITS = 6;

  private final Invocation invocation;
  private final Arguments arguments;
  private final Library library;
  private final Listing listing;
  private final FieldPicture fields = new FieldPicture();
  private final List<OutputFile> files = new ArrayList<>();

  Results(Invocation invocation, Library library) {
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.library = library;
    this.listing = new Listing(invocation.output());
    if (arguments.has(FORMAT) && !arguments.has(OUTPUT)) {
      throw new UsageException("--format needs -o FILE; for standard output write -o -");
    }
  }

  /** A protocol that serves what the options ask for. */
  Protocol protocol() {
    Protocol protocol = new Protocol();
    if (arguments.has(LISTING)) {
      protocol.sendTo(listing::print);
    }
    if (arguments.has(FIELDS)) {
      protocol.sendTo(fields::add);
    }
    if (arguments.has(TABLES)) {
      protocol.keepMentions();
    }
    return protocol;
  }

  void deliver(Pass pass) {
    if (arguments.has(LISTING) && pass.settings().number(Variable.SYSXREF) == 1) {
      listing.printCrossReference(pass);
    }
    if (invocation.diagnostics().hasErrors()) {
      return;
    }
    if (arguments.has(IMAGE)) {
      printImage(pass.module());
    }
    arguments.get(OUTPUT).ifPresent(name -> create(name).print(loadModule(pass.module())));
    arguments.get(FIELDS).ifPresent(name -> create(name).print(fields.draw()));
    arguments.get(TABLES).ifPresent(name -> create(name).print(new TablePicture(pass).draw()));
    // Saved definitions may well replace those that the run has loaded.
    pass.saved().forEach((name, lines) -> lines.forEach(open(name)::println));
    files.forEach(OutputFile::commit);
  }

  private byte[] loadModule(LoadModule module) {
    return switch (arguments.get(FORMAT).orElse(Format.TAPE)) {
      case TAPE -> Tape.of(module);
      case BINARY -> new ByteImage(module).raw();
      case HEX -> new ByteImage(module).hex();
    };
  }

  private void printImage(LoadModule module) {
    for (LoadModule.Unit unit : module.image()) {
      String address = Columns.zeroFilled(Long.toString(unit.address(), OCTAL), ADDRESS_DIGITS);
      String value =
          Columns.zeroFilled(unit.value().toString(OCTAL), Bits.groups(unit.bits(), OCTAL_BITS));
      invocation.output().println(address + " " + value);
    }
  }

  private TextOutput create(String name) {
    if (library.hasRead(name)) {
      throw new Abort(
          Location.of(name), "cannot write the file: it is also an input; choose another name");
    }
    return open(name);
  }

  private TextOutput open(String name) {
    OutputFile file = invocation.create(name);
    files.add(file);
    return file.text();
  }
}
