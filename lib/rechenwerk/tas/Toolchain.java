package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.SourceText;

/** Assembles modules, links them with the standard frame and runs the program. */
public final class Toolchain {
  /** A tool that runs programs declares this option, and {@link #run} obeys it. */
  public static final Option<Boolean> TRACE =
      Option.flag("--trace", "Show each instruction with the registers that it changes.");

  /** The same holds for this option. */
  public static final Option<Boolean> TIME =
      Option.flag("--time", "Report the instructions, cycles and time on a real TR 440.");

  private final Invocation invocation;
  private final Diagnostics diagnostics;
  private final List<TasLine> allLines = new ArrayList<>();
  private final List<ObjectModule> modules = new ArrayList<>();

  /** A toolchain without modules, which reports to this invocation. */
  public Toolchain(Invocation invocation) {
    this.invocation = invocation;
    this.diagnostics = invocation.diagnostics();
  }

  /** Adds the modules that these lines hold. Errors go to the diagnostics. */
  public void assemble(List<TasLine> lines) {
    allLines.addAll(lines);
    modules.addAll(Assembler.assemble(lines, diagnostics));
  }

  /** Adds the modules that a file of TAS holds. Errors go to the diagnostics. */
  public void assembleFile(String name) {
    try {
      SourceText source = invocation.readSource(name).withoutSequenceNumbers();
      int before = modules.size();
      assemble(source.lines().stream().map(line -> new TasLine(line.text(), line)).toList());
      if (modules.size() == before && !diagnostics.hasErrors()) {
        throw new Abort("the file holds no module; begin one with NAME.= SEGM");
      }
    } catch (Abort abort) {
      diagnostics.add(abort.diagnostic(Location.of(name)));
    }
  }

  /** Links the modules and runs the program, unless the diagnostics hold an error. */
  public ExitStatus run() {

    return link(true)
        .map(program -> program.run(invocation, invocation.open(Invocation.STANDARD_STREAM)))
        .orElse(ExitStatus.FAILURE);
  }

  /** Links the modules, which need no START for this, and prints the listing. */
  ExitStatus list() {
    Optional<Executable> program = link(false);
    program.ifPresent(linked -> new Listing(linked.image(), invocation.output()).print(allLines));
    return program.isPresent() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private Optional<Executable> link(boolean needsStart) {
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    if (modules.isEmpty()) {
      throw new Abort("there is no module to link; begin one with NAME.= SEGM");
    }
    return Executable.link(modules, Map.of(), needsStart, diagnostics);
  }
}
