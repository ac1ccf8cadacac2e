package rechenwerk.cimic;

import java.util.List;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;

/** The {@code cimic} tool. */
public final class CimicTool implements Tool {
  private static final Command.Operands FILES =
      Command.Operands.files("CIMIC/1 modules, each from START to FINISH. - is standard input.");

  private static final Command RUN =
      new Command(
          "run",
          "Link a program and run it in virtual time.",
          FILES,
          Toolchain.RUN_OPTIONS,
          "plant.cim --until 10min --timeline tasks.svg");

  private static final Command PRINT =
      new Command(
          "print", "Check modules and print them in canonical form.", FILES, List.of(), "main.cim");

  private static final Usage USAGE =
      new Usage(
          "cimic",
          "Check CIMIC/1 and run it on a real-time process computer.",
          List.of(RUN, PRINT));

  /** Makes the tool, which has no state. */
  public CimicTool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "cim";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Toolchain toolchain = new Toolchain(invocation);
    invocation.arguments().operands().forEach(toolchain::addFile);
    return invocation.arguments().command().is(RUN) ? toolchain.run() : toolchain.print();
  }
}
