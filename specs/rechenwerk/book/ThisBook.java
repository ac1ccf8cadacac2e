package rechenwerk.book;

import java.nio.file.Path;
import java.util.Map;
import rechenwerk.Tools;
import rechenwerk.core.Budget;
import rechenwerk.core.Encoding;

/** This book. It is read, run and rendered once for all specs, when the first one asks. */
final class ThisBook {
  static final BookFolder FOLDER = new BookFolder(Path.of(""), ".", Encoding.AUTO);

  /** Not the book's own {@code build/site}, which a failed check must leave alone. */
  private static final String BUILT = "build/book-under-test";

  private static final Workshop WORKSHOP =
      new Workshop(FOLDER, Tools.languages(), Budget.CELL, Progress.silent());

  private static Execution execution;
  private static Notebook built;

  private ThisBook() {}

  static synchronized Execution execution() {
    if (execution == null) {
      execution = WORKSHOP.execute();
    }
    return execution;
  }

  /** A folder that holds only the site. */
  static synchronized Notebook built() {
    if (built == null) {
      Map<String, byte[]> files = new Site(FOLDER, execution()).files(WORKSHOP.articles(execution));
      FOLDER.delete(BUILT);
      Notebook notebook = new Notebook(Path.of(BUILT).toAbsolutePath());
      files.forEach((name, bytes) -> notebook.file(Site.TARGET + "/" + name, bytes));
      built = notebook;
    }
    return built;
  }
}
