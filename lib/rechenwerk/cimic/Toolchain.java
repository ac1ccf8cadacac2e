package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.SourceText;
import rechenwerk.process.Computer;
import rechenwerk.process.Program;

/** Collects modules of CIMIC/1, links them, and runs the program on the process computer. */
public final class Toolchain {
  /** A tool that runs programs declares these options, and {@link #run} obeys them. */
  public static final List<Option<?>> RUN_OPTIONS =
      Stream.concat(Computer.OPTIONS.stream(), OperatorConsole.OPTIONS.stream()).toList();

  private final Invocation invocation;
  private final Diagnostics diagnostics;
  private final ModuleParser parser;
  private final List<CimicLine> allLines = new ArrayList<>();

  /** A toolchain without modules, which reports to this invocation. */
  public Toolchain(Invocation invocation) {
    this.invocation = invocation;
    this.diagnostics = invocation.diagnostics();
    this.parser = new ModuleParser(diagnostics);
  }

  /** Adds the modules that these lines hold. Errors go to the diagnostics. */
  public void add(List<CimicLine> lines) {
    allLines.addAll(lines);
    parser.parse(lines);
  }

  /** Adds the modules that a file of CIMIC holds. Errors go to the diagnostics. */
  public void addFile(String name) {
    SourceText source;
    try {
      source = invocation.readSource(name).withoutSequenceNumbers();
    } catch (Abort abort) {
      diagnostics.add(abort.diagnostic(Location.of(name)));
      return;
    }
    int before = parser.modules().size();
    add(source.lines().stream().map(line -> new CimicLine(line.text(), line)).toList());
    if (parser.modules().size() == before && !diagnostics.hasErrors()) {
      String message = "the file holds no module; begin one with START NAME() $";
      diagnostics.add(Diagnostic.error(Location.of(name), message));
    }
  }

  /** Reports the errors of the modules and of linking them. A global may lack its definition. */
  public ExitStatus check() {
    Linker.check(parser, diagnostics);
    return status();
  }

  /** Reports what keeps the modules from being a whole program for a smaller machine. */
  public ExitStatus check(Repertoire repertoire) {
    Optional<Program> program = Linker.link(parser, diagnostics);
    if (program.isPresent()) {
      RepertoireChecker.check(parser, program.get(), repertoire).forEach(diagnostics::add);
      Computer.firstTask(invocation.arguments(), program.get());
    }
    return status();
  }

  /** Links the modules and runs the program, unless the diagnostics hold an error. */
  public ExitStatus run() {
    Linker.link(parser, diagnostics)
        .ifPresent(
            program ->
                new Computer(invocation, program).run(OperatorConsole.ifAskedFor(invocation)));
    return status();
  }

  /** Prints the modules in canonical form, if they pass the check. */
  ExitStatus print() {
    if (check() == ExitStatus.SUCCESS) {
      allLines.forEach(line -> invocation.output().println(new Words(line).canonical()));
    }
    return status();
  }

  private ExitStatus status() {
    return diagnostics.hasErrors() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }
}
