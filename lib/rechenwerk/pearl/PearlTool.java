package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rechenwerk.cimic.CimicLine;
import rechenwerk.cimic.Toolchain;
import rechenwerk.codegen.Driver;
import rechenwerk.core.Abort;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.SourceLine;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;

/** The {@code pearl} tool. */
public final class PearlTool implements Tool {
  private static final Option<Boolean> LISTING =
      Option.flag("--listing", "First print the source, and its errors in the report's forms.");
  private static final Command.Operands MODULES =
      Command.Operands.files("Files with one module or more. - is standard input.");
  private static final Command RUN =
      new Command(
          "run",
          "Compile and link the modules, and start a task on the target.",
          MODULES,
          Stream.<Option<?>>concat(
                  Stream.of(LISTING, Driver.TARGET, Driver.KEEP), Toolchain.RUN_OPTIONS.stream())
              .toList(),
          "main.prl library.prl --task MAIN");
  private static final Command COMPILE =
      new Command(
          "compile",
          "Print the CIMIC/1 of each module, or the assembly text for another target.",
          MODULES,
          List.of(LISTING, Driver.TARGET, Driver.KEEP),
          "main.prl");
  private static final Command CHECK =
      new Command(
          "check",
          "Only report errors, also between the global names of the modules.",
          MODULES,
          List.of(LISTING, Driver.TARGET),
          "main.prl --listing");
  private static final Usage USAGE =
      new Usage(
          "pearl",
          "Compile ASME PEARL to CIMIC/1 and run it in virtual time.",
          List.of(RUN, COMPILE, CHECK));

  /** Makes the tool, which has no state. */
  public PearlTool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "prl";
  }

  @Override
  public int mostSourceWords() {
    return Limits.COMPILED_WORDS;
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Command command = invocation.arguments().command();
    Driver driver = new Driver(invocation);
    Optional<List<List<CimicLine>>> modules = translate(invocation, driver);
    if (modules.isEmpty()) {
      return ExitStatus.SUCCESS;
    }
    if (command.is(CHECK)) {
      return driver.check(modules.get());
    }
    return command.is(RUN) ? driver.run(modules.get()) : driver.compile(modules.get());
  }

  /** The code, if it is needed and there are no errors. The compiler's trees end here. */
  private static Optional<List<List<CimicLine>>> translate(Invocation invocation, Driver driver) {
    Command command = invocation.arguments().command();
    boolean wholeProgram = command.is(RUN) || driver.translates();
    boolean needsCode = wholeProgram || command.is(COMPILE);
    Compiler compiler = read(invocation);
    compiler.check();
    if (needsCode && !invocation.diagnostics().hasErrors()) {
      compiler.requireDefinitions(wholeProgram);
    }
    compiler.report(invocation.diagnostics());
    if (invocation.arguments().has(LISTING)) {
      compiler.list(invocation.output());
    }
    if (!needsCode || invocation.diagnostics().hasErrors()) {
      return Optional.empty();
    }
    return Optional.of(compiler.generate(driver.wordBits()));
  }

  private static Compiler read(Invocation invocation) {
    Compiler compiler = new Compiler();
    for (String file : invocation.arguments().operands()) {
      try {
        List<SourceLine> lines = invocation.readSource(file).withoutSequenceNumbers().lines();
        if (lines.stream().allMatch(line -> line.text().isBlank())) {
          throw new Abort("the file is empty; a program starts with MODULE and ends with MODEND;");
        }
        compiler.add(lines);
      } catch (Abort abort) {
        invocation.diagnostics().add(abort.diagnostic(Location.of(file)));
      }
    }
    return compiler;
  }
}
