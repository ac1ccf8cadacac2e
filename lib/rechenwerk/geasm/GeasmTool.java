package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Arguments;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Option;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;
import rechenwerk.core.UsageException;

/** The {@code geasm} tool. A copy of it can have functions of your own (report, section 4). */
public final class GeasmTool implements Tool {
  private static final Option<Machine> MACHINE =
      Option.choice(
          "--machine", "NAME", "The description that is read first", List.of(Machine.values()));
  private static final Option<Boolean> DESCRIPTION =
      Option.flag("--description", "Print the description of the machine; needs no FILE.");
  private static final Usage USAGE =
      Usage.of(
          "geasm",
          new Command(
              "",
              "Assemble for any machine that is described to GEASM.",
              new Command.Operands(
                  "FILE...",
                  0,
                  Integer.MAX_VALUE,
                  "Definitions and the program, read as one deck. - is standard input."),
              List.of(
                  MACHINE,
                  Results.OUTPUT,
                  Results.FORMAT,
                  Results.IMAGE,
                  Results.LISTING,
                  Results.FIELDS,
                  Results.TABLES,
                  DESCRIPTION),
              "--machine nova hello.asm -o hello.ab --listing"));

  private final Functions functions;

  /** Makes the tool with the functions that are built in. It has no state. */
  public GeasmTool() {
    this(Functions.standard());
  }

  private GeasmTool(Functions functions) {
    this.functions = functions;
  }

  /** A tool that also has this end function, under a code of up to four capitals and digits. */
  public GeasmTool withEndFunction(String code, EndFunction function) {
    return new GeasmTool(functions.withEnd(code, function));
  }

  /** A tool that also has this head function, under a code of up to four capitals and digits. */
  public GeasmTool withHeadFunction(String code, HeadFunction function) {
    return new GeasmTool(functions.withHead(code, function));
  }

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
    Machine machine = arguments.get(MACHINE).orElse(Machine.NONE);
    if (arguments.has(DESCRIPTION)) {
      if (machine == Machine.NONE) {
        throw new UsageException("--description needs --machine");
      }
      invocation.output().print(machine.description());
    } else if (arguments.operands().isEmpty()) {
      throw new UsageException("missing FILE...");
    }
    Library library = new Library(invocation);
    Results results = new Results(invocation, library);
    List<Deck.Source> sources = new ArrayList<>(List.of(machine.source()));
    arguments.operands().forEach(file -> sources.add(library.source(file)));
    Pass.Input input = new Pass.Input(invocation, library, functions, sources);
    results.deliver(Pass.assemble(input, results.protocol()));
    return ExitStatus.SUCCESS;
  }
}
