package rechenwerk.mincal;

import java.util.List;
import rechenwerk.core.Arguments;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.SourceText;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;

/** The {@code mincal} tool. */
public final class MincalTool implements Tool {
  static final Option<Boolean> TRACE =
      Option.flag("--trace", "Print each instruction and the registers it set, on standard error.");

  private static final Option<Boolean> TIME =
      Option.flag("--time", "Print how many instructions were executed, on standard error.");
  private static final Option<Boolean> SIZE =
      Option.flag("--size", "Print the size of the code and the data, on standard error.");
  private static final Command.Operands FILE =
      new Command.Operands("FILE", 1, 1, "The assembly text. - is standard input.");
  private static final Command RUN =
      new Command(
          "run",
          "Assemble a program and run it. The teletype is standard output.",
          FILE,
          List.of(TRACE, TIME, SIZE),
          "matrix.asm --time");
  private static final Command CHECK =
      new Command(
          "check",
          "Assemble a program, and only report its errors.",
          FILE,
          List.of(SIZE),
          "matrix.asm --size");
  private static final Usage USAGE =
      new Usage("mincal", "Run assembly text for the Dietz mincal 621.", List.of(RUN, CHECK));

  /** Makes the tool, which has no state. */
  public MincalTool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "asm";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    String name = arguments.operands().get(0);
    SourceText source = invocation.readSource(name);
    Location file = Location.of(Invocation.shownName(name));
    Program program = Assembler.assemble(source, file, invocation.diagnostics());
    if (invocation.diagnostics().hasErrors()) {
      return ExitStatus.FAILURE;
    }
    if (arguments.command().is(RUN)) {
      execute(invocation, program);
    }
    if (arguments.has(SIZE)) {
      invocation.errors().println(program.size());
    }
    return invocation.diagnostics().hasErrors() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }

  private static void execute(Invocation invocation, Program program) {
    Run run = new Run(invocation, program);
    run.toEnd();
    if (invocation.arguments().has(TIME)) {
      long count = run.instructions();
      invocation
          .errors()
          .println(Limits.format(count) + (count == 1 ? " instruction" : " instructions"));
    }
  }
}
