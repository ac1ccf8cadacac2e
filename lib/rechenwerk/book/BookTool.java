package rechenwerk.book;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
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

  private static final String FOLDER_HELP =
      "DIR holds chapters/ and approved/; by default it is the current folder.";
  private static final Operands FOLDER = new Operands("[DIR]", 0, 1, FOLDER_HELP);

  private static final Command INIT =
      new Command("init", "Start a notebook.", FOLDER, List.of(), "notes");
  private static final Command BUILD =
      new Command(
          "build",
          "Check the book, then render it to DIR/build/site.",
          FOLDER,
          List.of(JUNIT),
          "notes");
  private static final Command CHECK =
      new Command(
          "check",
          "Run every cell against its approval and printed results.",
          FOLDER,
          List.of(JUNIT),
          "notes --junit cells.xml");
  private static final Command APPROVE =
      new Command(
          "approve",
          "Accept what cells now print, and remove orphaned approvals.",
          new Operands(
              "[DIR] [WHAT...]",
              0,
              Integer.MAX_VALUE,
              FOLDER_HELP
                  + " WHAT is a folder of pages, a PAGE, PAGE#ID or an ID; by default,"
                  + " everything."),
          List.of(),
          "notes index#greeting");
  private static final Command RUN =
      new Command(
          "run",
          "Run one cell and print its output.",
          new Operands("[DIR] ID", 1, 2, FOLDER_HELP + " ID may be written PAGE#ID."),
          List.of(),
          "notes greeting");
  private static final Command EXTRACT =
      new Command(
          "extract",
          "Write each cell to DIR/build/cells, with the jbang line that runs it.",
          FOLDER,
          List.of(),
          "notes");

  private static final Usage USAGE =
      new Usage(
          "book",
          "Run, check and render a book of AsciiDoc chapters.",
          List.of(INIT, BUILD, CHECK, APPROVE, RUN, EXTRACT));

  private final ToolRegistry languages;
  private final Path currentFolder;

  /** An engine whose cells may use these languages, and whose DIR is relative to this folder. */
  public BookTool(ToolRegistry languages, Path currentFolder) {
    this.languages = languages;
    this.currentFolder = currentFolder;
  }

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "adoc";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Command command = invocation.arguments().command();
    List<String> operands = new ArrayList<>(invocation.arguments().operands());
    String written = startsWithFolder(command, operands) ? operands.remove(0) : ".";
    Encoding encoding = invocation.arguments().get(Option.ENCODING).orElse(Encoding.AUTO);
    BookFolder folder = new BookFolder(resolve(written), written, encoding);
    try (Progress progress = Progress.on(invocation.errors())) {
      return run(command, operands, new BookCommands(folder, languages, invocation, progress));
    } catch (Abort abort) {
      throw new Abort(folder.shown(abort.diagnostic(Location.of("."))));
    }
  }

  private static ExitStatus run(Command command, List<String> operands, BookCommands commands) {
    switch (command.name()) {
      case "init" -> commands.init();
      case "build" -> commands.build();
      case "check" -> commands.check();
      case "approve" -> commands.approve(operands);
      case "extract" -> commands.extract();
      default -> {
        return commands.run(operands.get(0));
      }
    }
    return ExitStatus.SUCCESS;
  }

  private boolean startsWithFolder(Command command, List<String> operands) {
    if (command == RUN) {
      return operands.size() == 2;
    }
    if (command == APPROVE && !operands.isEmpty()) {
      return holdsBook(operands.get(0)) || !holdsBook(".");
    }
    return !operands.isEmpty();
  }

  private boolean holdsBook(String folder) {
    return Files.isDirectory(resolve(folder).resolve(BookFolder.CHAPTERS));
  }

  private Path resolve(String folder) {
    try {
      return currentFolder.resolve(folder);
    } catch (InvalidPathException invalid) {
      throw new UsageException(
          Diagnostic.quote(folder) + " is no valid name here; for umlauts, use a UTF-8 locale");
    }
  }
}
