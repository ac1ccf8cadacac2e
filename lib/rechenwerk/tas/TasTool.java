package rechenwerk.tas;

import java.util.List;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;

/** The {@code tas} tool. */
public final class TasTool implements Tool {
  private static final Command.Operands FILES =
      Command.Operands.files("TAS modules, each ended by ENDE. - is standard input.");
  private static final Command RUN =
      new Command(
          "run",
          "Assemble, link and run a program. IOC3 reads standard input.",
          FILES,
          List.of(Toolchain.TRACE, Toolchain.TIME),
          "main.tas library.tas");
  private static final Command ASSEMBLE =
      new Command(
          "assemble",
          "Assemble and link, and print the listing and the memory map.",
          FILES,
          List.of(),
          "main.tas");
  private static final Usage USAGE =
      new Usage(
          "tas",
          "Assemble TAS programs and run them on an emulated TR 440.",
          List.of(RUN, ASSEMBLE));

  /** Makes the tool, which has no state. */
  public TasTool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "tas";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Toolchain toolchain = new Toolchain(invocation);
    invocation.arguments().operands().forEach(toolchain::assembleFile);
    return invocation.arguments().command().is(RUN) ? toolchain.run() : toolchain.list();
  }
}
