package rechenwerk.book;

import java.nio.file.Path;
import java.util.List;
import rechenwerk.Transcript;
import rechenwerk.core.Encoding;

/** This book's site, built once for all specs from a copy under {@code build/}. */
final class BuiltBook {
  private static final String COPY = "build/book-under-test";

  private static final Notebook NOTEBOOK = new Notebook(Path.of(COPY).toAbsolutePath());

  private static Transcript build;

  private BuiltBook() {}

  static synchronized Notebook get() {
    if (build == null) {
      BookFolder folder = new BookFolder(Path.of(""), ".", Encoding.AUTO);
      folder.regenerate(COPY, target -> copy(folder, target));
      build = NOTEBOOK.book("build");
    }
    build.expect(0);
    return NOTEBOOK;
  }

  private static void copy(BookFolder folder, String target) {
    // The chapters include files from the last two.
    for (String top : List.of(BookFolder.CHAPTERS, BookFolder.APPROVED, "examples", "lib")) {
      for (String name : folder.filesUnder(top)) {
        folder.write(target + "/" + top + "/" + name, folder.bytes(top + "/" + name));
      }
    }
  }
}
