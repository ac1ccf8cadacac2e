package rechenwerk.book;

import java.util.function.BiConsumer;
import rechenwerk.cell.Job;

/** The cells of this book, for specs outside its package. */
public final class BookJobs {
  private BookJobs() {}

  /** Runs the book, and gives each cell with the content of its file, in the book's order. */
  public static void forEach(BiConsumer<Job, byte[]> action) {
    for (CellRun run : ThisBook.execution().runs().values()) {
      action.accept(run.plan().job(), run.result().source());
    }
  }
}
