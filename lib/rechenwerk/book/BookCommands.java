package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.book.preview.PreviewServer;
import rechenwerk.core.Budget;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Option;
import rechenwerk.core.OutputFile;
import rechenwerk.core.ToolRegistry;

/** What the commands of {@code book} do, for one invocation on one folder. */
final class BookCommands {
  private final BookFolder folder;
  private final ToolRegistry languages;
  private final Invocation invocation;
  private final Progress progress;

  BookCommands(
      BookFolder folder, ToolRegistry languages, Invocation invocation, Progress progress) {
    this.folder = folder;
    this.languages = languages;
    this.invocation = invocation;
    this.progress = progress;
  }

  ExitStatus init() {
    Starter.plant(folder);
    say(
        "Started a notebook: edit "
            + folder.shown(PageId.FRONT.file())
            + ", then run 'book build'.");
    return status();
  }

  ExitStatus build() {
    OutputFormat format = invocation.arguments().get(BookTool.FORMAT).orElse(OutputFormat.HTML);
    if (format == OutputFormat.PDF) {
      Ruby.expectLongWork();
    }
    Workshop workshop = workshop();
    Execution execution = workshop.execute();
    if (!check(execution).passes()) {
      return status();
    }
    List<Article> articles = workshop.articles(execution);
    if (format == OutputFormat.HTML) {
      progress.begin("Compiling for the browser", 1);
      new Site(folder, execution).write(articles);
    } else {
      progress.begin("Typesetting", 1);
      report(new Volume(folder, execution, format).write(articles));
    }
    if (!invocation.diagnostics().hasErrors()) {
      say("The book is at " + folder.shown(format.file()));
    }
    return status();
  }

  /** Runs until the process ends, or the thread is interrupted. */
  ExitStatus serve() {
    // A folder without a book is more likely a slip than the start of one.
    folder.pages();
    int port = invocation.arguments().get(BookTool.PORT).orElse(BookTool.USUAL_PORT);
    try (PreviewServer server = new PreviewServer(port)) {
      Preview preview = new Preview(folder, workshop(), this::say);
      server.serve(preview::current);
      say("The book is at " + server.url() + " and follows your changes. Ctrl+C stops.");
      preview.follow();
    }
    return ExitStatus.SUCCESS;
  }

  ExitStatus check() {
    check(workshop().execute());
    return status();
  }

  ExitStatus approve(List<String> names) {
    Book book = BookReader.read(folder, progress);
    Selection selection = Selection.of(names, book, folder);
    List<String> changes = new ArrayList<>();
    Approver approver = new Approver(folder, execute(book, selection.cellsOf(book)));
    report(approver.approve(selection, changes::add));
    changes.forEach(this::say);
    if (changes.isEmpty()) {
      say("No approved file was changed.");
    }
    return status();
  }

  /** Prints what the cell prints, and returns its status. */
  ExitStatus run(String name) {
    Book book = BookReader.read(folder, progress);
    List<Cell> cell = List.of(Selection.cell(name, book));
    Execution execution = execute(book, cell);
    report(execution.structuralProblems());
    progress.close();
    CellRun run = execution.runs().get(cell.get(0).id());
    if (run == null) {
      return ExitStatus.FAILURE;
    }
    invocation.output().print(run.result().standardOutput());
    invocation.errors().print(run.result().standardError());
    return run.outcome().status() == ExitStatus.SUCCESS ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  /** The cells are run, because one may take its source from another's output. */
  ExitStatus extract() {
    Execution execution = workshop().execute();
    report(execution.structuralProblems());
    if (!invocation.diagnostics().hasErrors()) {
      new Extractor(folder, execution).extract().forEach(this::say);
    }
    return status();
  }

  private Checker.Report check(Execution execution) {
    Checker.Report report = new Checker(folder, execution).check();
    report(report.diagnostics());
    Optional<String> junitFile = invocation.arguments().get(BookTool.JUNIT);
    if (junitFile.isPresent()) {
      OutputFile file = invocation.create(junitFile.get());
      file.text().print(JunitReport.of(report));
      file.commit();
    }
    say(report.summary());
    return report;
  }

  private Workshop workshop() {
    return new Workshop(folder, languages, budget(), progress);
  }

  private Execution execute(Book book, List<Cell> cells) {
    return Execution.of(book, cells, languages, new CellRunner(budget(), progress));
  }

  private Budget budget() {
    long steps = invocation.arguments().get(Option.MAX_STEPS).orElse(Budget.CELL.steps());
    return Budget.CELL.withSteps(steps);
  }

  private void report(List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> invocation.diagnostics().add(folder.shown(diagnostic)));
  }

  private ExitStatus status() {
    return invocation.diagnostics().hasErrors() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }

  private void say(String line) {
    progress.close();
    invocation.output().println(line);
    invocation.output().flush();
  }
}
