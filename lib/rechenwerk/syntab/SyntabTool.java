package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Arguments;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.OutputFile;
import rechenwerk.core.SourceText;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;
import rechenwerk.core.UsageException;

/** The {@code syntab} tool. */
public final class SyntabTool implements Tool {
  private static final Option<Boolean> JSON =
      Option.flag("--json", "Print an object for each activation and each failure.");
  private static final Option<Boolean> BLOCK =
      Option.flag("--block", "Also print the words of the parameter block.");
  private static final Option<Boolean> TRACE =
      Option.flag("--trace", "Show each element that is tried, on standard error.");
  private static final Option<Boolean> WORDS =
      Option.flag("--words", "Print the bare 16-bit words, in hexadecimal.");
  private static final Option<String> OUTPUT =
      Option.file("-o", "Write the picture to FILE, not to standard output.");
  private static final Command.Operands SELECTION =
      new Command.Operands(
          "TABLES [COMMAND...]",
          1,
          Integer.MAX_VALUE,
          "The definition, and the commands to show; by default all.");
  private static final Command DECODE =
      new Command(
          "decode",
          "Decode command lines, and print what their functions would receive.",
          new Command.Operands(
              "TABLES [LINE...]",
              1,
              Integer.MAX_VALUE,
              "The definition, and the lines; by default those of standard input."),
          List.of(JSON, BLOCK, TRACE),
          "commands.syn 'SUCHE 10 ALLE' --json");
  private static final Command TABLES =
      new Command(
          "tables",
          "Print the name list and the operand tables in the report's form.",
          SELECTION,
          List.of(WORDS),
          "commands.syn");
  private static final Command GRAPH =
      new Command(
          "graph",
          "Draw the NEXT and ODER edges as SVG.",
          SELECTION,
          List.of(OUTPUT),
          "commands.syn SUCHE -o suche.svg");
  private static final Command CONSOLE =
      new Command(
          "console",
          "Prompt for commands, with history and completion, and ask again for a faulty operand.",
          new Command.Operands("TABLES", 1, 1, "The definition."),
          List.of(BLOCK, TRACE),
          "commands.syn");
  private static final Usage USAGE =
      new Usage(
          "syntab",
          "Generate syntax tables, and decode commands with them.",
          List.of(DECODE, TABLES, GRAPH, CONSOLE));

  /** Makes the tool, which has no state. */
  public SyntabTool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "syn";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    List<String> operands = invocation.arguments().operands();
    SourceText source = invocation.readSource(operands.get(0));
    Optional<Tables> tables =
        DefinitionReader.read(
            source, Location.of(operands.get(0)), invocation.diagnostics(), invocation.meter());
    if (tables.isEmpty()) {
      return ExitStatus.FAILURE;
    }
    Command command = invocation.arguments().command();
    List<String> rest = operands.subList(1, operands.size());
    if (command.is(DECODE) || command.is(CONSOLE)) {
      Arguments arguments = invocation.arguments();
      Decoder decoder =
          arguments.has(TRACE)
              ? Trace.decoder(tables.get(), invocation.errors())
              : new Decoder(tables.get(), Observer.NONE);
      Rehearsal rehearsal =
          new Rehearsal(invocation, decoder, arguments.has(JSON), arguments.has(BLOCK));
      return command.is(DECODE) ? rehearsal.decode(rest) : rehearsal.converse();
    }
    show(invocation, tables.get(), select(tables.get(), rest));
    return ExitStatus.SUCCESS;
  }

  private static void show(Invocation invocation, Tables tables, List<CommandTables> commands) {
    TablePrinter printer = new TablePrinter(invocation.output());
    if (invocation.arguments().command().is(GRAPH)) {
      OutputFile file =
          invocation.create(invocation.arguments().get(OUTPUT).orElse(Invocation.STANDARD_STREAM));
      file.text().print(GraphPicture.of(commands));
      file.commit();
    } else if (invocation.arguments().has(WORDS)) {
      printer.printWords(tables, commands);
    } else {
      printer.printNames(tables);
      commands.forEach(printer::print);
    }
  }

  private static List<CommandTables> select(Tables tables, List<String> names) {
    Decoder decoder = new Decoder(tables, Observer.NONE);
    List<CommandTables> commands = new ArrayList<>();
    for (String name : names) {
      if (decoder.start(name) == Verdict.UNKNOWN_NAME) {
        throw new UsageException(Explanation.of(decoder).message());
      }
      commands.add(decoder.command());
    }
    return names.isEmpty() ? tables.commands() : commands;
  }
}
