package rechenwerk.mincal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;
import rechenwerk.core.SourceText;

/** Gives each statement its address, and then, with all labels known, its content. */
final class Assembler {
  private static final String ORIGIN = "O";
  private static final String END = "Z";

  /** Where the report's programs begin (3.10). */
  private static final int USUAL_ORIGIN = 0x4000;

  private final Diagnostics diagnostics;
  private final Symbols symbols = new Symbols();
  private final Program program = new Program();
  private final List<Runnable> secondPass = new ArrayList<>();
  private final BitSet occupied = new BitSet();
  private int address = USUAL_ORIGIN;
  private boolean ended;
  private boolean full;

  private Assembler(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The program, which is fit to run only if there are no errors. */
  static Program assemble(SourceText source, Location file, Diagnostics diagnostics) {
    Assembler assembler = new Assembler(diagnostics);
    for (Statement statement : Scanner.scan(source, diagnostics)) {
      assembler.attempt(() -> assembler.define(statement));
      assembler.attempt(() -> assembler.place(statement));
    }
    if (!assembler.full) {
      assembler.secondPass.forEach(assembler::attempt);
    }
    if (!assembler.ended) {
      diagnostics.add(Diagnostic.error(file, "the program may be cut short; end it with Z;"));
    } else if (assembler.program.steps.isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.add(Diagnostic.error(file, "the program has no instruction; HLT; is the least"));
    }
    return assembler.program;
  }

  private void define(Statement statement) {
    statement.label().ifPresent(label -> symbols.define(label, address));
  }

  private void place(Statement statement) {
    if (ended) {
      throw statement.head().rejected("Z; has ended the program; move that to the end");
    }
    String name = statement.name();
    Optional<Data> data = Data.named(name);
    if (name.equals(ORIGIN) || name.equals(END)) {
      control(statement, name.equals(END));
    } else if (data.isPresent()) {
      int start = take(statement, data.get().size(statement));
      secondPass.add(() -> program.add(start, data.get().bytes(statement, symbols)));
    } else {
      Decoder decoder = new Decoder(statement);
      int size = decoder.size();
      int start = take(statement, size);
      secondPass.add(
          () ->
              program.add(new Program.Step(decoder.instruction(symbols), start, statement), size));
    }
  }

  private void control(Statement statement, boolean ends) {
    ended = ends;
    if (!statement.prefix().equals(Prefix.NONE) || !statement.endsBefore(ends ? 0 : 1)) {
      throw statement.head().rejected(ends ? "write Z; alone" : "write an origin such as O,'4000;");
    }
    if (!ends) {
      int origin = symbols.address(statement.field(0));
      if (origin < Memory.POOL) {
        throw statement.field(0).expected("an origin above the registers, from '0100 on");
      }
      address = origin;
    }
  }

  /** The address of the next so many bytes. A full memory is reported only once. */
  private int take(Statement statement, int size) {
    int start = address;
    if (full) {
      return start;
    }
    if (start + size > Memory.SIZE) {
      full = true;
      throw statement.head().rejected("the program goes past 'FFFF, the end of memory; shorten it");
    }
    address += size;
    if (!occupied.get(start, address).isEmpty()) {
      throw statement.head().rejected(Memory.name(start) + " is taken; choose another origin");
    }
    occupied.set(start, address);
    return start;
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic);
    }
  }
}
