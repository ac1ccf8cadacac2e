package rechenwerk.book;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import rechenwerk.Tools;
import rechenwerk.cell.Job;
import rechenwerk.core.Budget;
import rechenwerk.core.Encoding;

/** The cells of this book, for specs outside its package. */
public final class BookJobs {
  private BookJobs() {}

  /** Runs the book, and gives each cell with the content of its file, in the book's order. */
  public static void forEach(BiConsumer<Job, byte[]> action) {
    Book book = BookReader.read(new BookFolder(Path.of(""), ".", Encoding.AUTO), Progress.silent());
    CellRunner runner = new CellRunner(Budget.CELL, Progress.silent());
    for (CellRun run :
        Execution.of(book, book.cells(), Tools.languages(), runner).runs().values()) {
      action.accept(run.plan().job(), run.result().source());
    }
  }
}
