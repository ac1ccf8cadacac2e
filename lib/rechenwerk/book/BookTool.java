package rechenwerk.book;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rechenwerk.core.Abort;
import rechenwerk.core.Arguments;
import rechenwerk.core.Command;
import rechenwerk.core.Command.Operands;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.core.Usage;
import rechenwerk.core.UsageException;

/** The {@code book} tool. Unlike a language it works on the disk, so it cannot be a cell. */
public final class BookTool implements Tool {
  static final Option<String> JUNIT =
      Option.file("--junit", "Also write the verdicts to FILE, as JUnit XML.");

  static final Option<OutputFormat> FORMAT =
      Option.choice("--format", "NAME", "What to make", List.of(OutputFormat.values()));

  static final int USUAL_PORT = 4440;
  static final Option<Integer> PORT =
      new Option<>(
          "--port",
          "N",
          "Listen on port N, or on a free one for 0 (default: " + USUAL_PORT + ").",
          BookTool::port);

  private static final int LAST_PORT = 65_535;
  private static final String FOLDER_HELP =
      "DIR holds chapters/ and approved/; by default it is the current folder.";
  private static final Operands FOLDER = new Operands("[DIR]", 0, 1, FOLDER_HELP);
  private static final Operands SELECTION =
      new Operands(
          "[DIR] [WHAT...]",
          0,
          Integer.MAX_VALUE,
          FOLDER_HELP
              + " WHAT is a folder of pages, a PAGE, PAGE#ID or an ID; by default, everything.");
  private static final Operands CELL =
      new Operands("[DIR] ID", 1, 2, FOLDER_HELP + " ID may be written PAGE#ID.");

  private enum Action {
    INIT("Start a notebook.", FOLDER, List.of(), "notes"),
    BUILD(
        "Check the book, then render it to DIR/build.",
        FOLDER,
        List.of(FORMAT, JUNIT),
        "notes --format pdf"),
    SERVE(
        "Show the book in a browser, and rebuild it as you write.", FOLDER, List.of(PORT), "notes"),
    CHECK(
        "Run every cell against its approval and printed results.",
        FOLDER,
        List.of(JUNIT),
        "notes --junit cells.xml"),
    APPROVE(
        "Accept what cells now print, and remove orphaned approvals.",
        SELECTION,
        List.of(),
        "notes index#greeting"),
    RUN("Run one cell and print its output.", CELL, List.of(), "notes greeting"),
    EXTRACT(
        "Write each cell to DIR/build/cells, with the jbang line that runs it.",
        FOLDER,
        List.of(),
        "notes");

    private final Command command;

    Action(String summary, Operands operands, List<Option<?>> options, String example) {
      this.command =
          new Command(name().toLowerCase(Locale.ROOT), summary, operands, options, example);
    }
  }

  private final ToolRegistry languages;
  private final Path currentFolder;

  /** An engine whose cells may use these languages, and whose DIR is relative to this folder. */
  public BookTool(ToolRegistry languages, Path currentFolder) {
    this.languages = languages;
    this.currentFolder = currentFolder;
  }

  @Override
  public Usage usage() {
    List<Command> commands = Stream.of(Action.values()).map(action -> action.command).toList();
    return new Usage("book", "Run, check and render a book of AsciiDoc chapters.", commands);
  }

  @Override
  public String fileExtension() {
    return "adoc";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Action action = Action.valueOf(arguments.command().name().toUpperCase(Locale.ROOT));
    try {
      List<String> operands = new ArrayList<>(arguments.operands());
      String written = startsWithFolder(action, operands) ? operands.remove(0) : ".";
      Encoding encoding = arguments.get(Option.ENCODING).orElse(Encoding.AUTO);
      return run(
          action,
          operands,
          new BookFolder(currentFolder.resolve(written), written, encoding),
          invocation);
    } catch (InvalidPathException invalid) {
      throw new Abort(
          Diagnostic.quote(invalid.getInput())
              + " is no valid name here; for umlauts, use a UTF-8 locale");
    }
  }

  private ExitStatus run(
      Action action, List<String> operands, BookFolder folder, Invocation invocation) {
    try (Progress progress = Progress.on(invocation.errors())) {
      BookCommands commands = new BookCommands(folder, languages, invocation, progress);
      return switch (action) {
        case INIT -> commands.init();
        case BUILD -> commands.build();
        case SERVE -> commands.serve();
        case CHECK -> commands.check();
        case APPROVE -> commands.approve(operands);
        case RUN -> commands.run(operands.get(0));
        case EXTRACT -> commands.extract();
      };
    } catch (Abort abort) {
      throw new Abort(folder.shown(abort.diagnostic(Location.of("."))));
    }
  }

  private boolean startsWithFolder(Action action, List<String> operands) {
    if (action == Action.RUN) {
      return operands.size() == 2;
    }
    if (action == Action.APPROVE && !operands.isEmpty()) {
      return holdsBook(operands.get(0)) || !holdsBook(".");
    }
    return !operands.isEmpty();
  }

  private static int port(String text) {
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > LAST_PORT) {
      throw new UsageException("a number from 0 to " + LAST_PORT);
    }
    return Integer.parseInt(text);
  }

  private boolean holdsBook(String folder) {
    return Files.isDirectory(currentFolder.resolve(folder).resolve(BookFolder.CHAPTERS));
  }
}
