package rechenwerk.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import rechenwerk.book.highlight.Highlighter;
import rechenwerk.core.Budget;
import rechenwerk.core.ToolRegistry;

/**
 * Takes a book from its files to its articles. It keeps each page, run and article, so that a
 * second pass redoes only what a change affects.
 *
 * <p>Asciidoctor works on one thread. Cells run, and articles are finished, on others meanwhile.
 */
final class Workshop {
  /** All that goes into an article. */
  private record Makings(ParsedPage page, List<CellRun> runs, List<PrintedResult> printed) {}

  private final ToolRegistry languages;
  private final Progress progress;
  private final BookReader reader;
  private final CellRunner runner;
  private final Highlighter highlighter = new Highlighter();
  private final Executor finisher = Executors.newWorkStealingPool();
  private Map<Makings, CompletableFuture<Article>> articles = Map.of();

  Workshop(BookFolder folder, ToolRegistry languages, Budget budget, Progress progress) {
    this.languages = languages;
    this.progress = progress;
    this.reader = new BookReader(folder, progress);
    this.runner = new CellRunner(budget, progress);
  }

  /** Reads the book as it is now, and runs all its cells. */
  Execution execute() {
    Book book = new Book();
    Planner planner = new Planner(book, languages);
    reader.read(
        page -> {
          book.add(page);
          page.cells().forEach(cell -> planner.planIfComplete(cell).ifPresent(runner::start));
        });
    return Execution.of(book, book.cells(), languages, runner);
  }

  /** An article for each page of the latest execution. */
  List<Article> articles(Execution execution) {
    Map<Makings, CompletableFuture<Article>> current = new LinkedHashMap<>();
    progress.begin("Writing pages", execution.book().pages().size());
    for (Page page : execution.book().pages()) {
      Makings makings = makingsOf(page, execution);
      CompletableFuture<Article> known = articles.get(makings);
      current.put(makings, known == null ? write(makings.page(), execution) : known);
      progress.advance();
    }
    articles = current;
    return current.values().stream().map(CompletableFuture::join).toList();
  }

  /** Whether the files of all pages are as they were read. */
  boolean isCurrent() {
    return reader.isCurrent();
  }

  private Makings makingsOf(Page page, Execution execution) {
    List<BlockId> cells = page.cells().stream().map(Cell::id).toList();
    return new Makings(
        reader.parsed(page),
        cells.stream().map(execution.runs()::get).filter(Objects::nonNull).toList(),
        cells.stream().flatMap(id -> execution.book().printedResultsOf(id).stream()).toList());
  }

  private CompletableFuture<Article> write(ParsedPage parsed, Execution execution) {
    String html = parsed.convert(execution);
    return CompletableFuture.supplyAsync(
        () -> Article.of(parsed.page(), html, highlighter), finisher);
  }
}
