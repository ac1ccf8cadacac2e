package rechenwerk.book;

import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Location;
import rechenwerk.core.Resources;

/** {@code book init}: a first page that already passes its check. Nothing is overwritten. */
final class Starter {
  private Starter() {}

  static void plant(BookFolder folder) {
    for (String taken : List.of(BookFolder.CHAPTERS, BookFolder.APPROVED)) {
      if (!folder.filesUnder(taken).isEmpty()) {
        throw new Abort(Location.of(taken), "there is a book here already; name another folder");
      }
    }
    folder.write(PageId.FRONT.file(), Resources.text("book/resources/starter/index.adoc"));
    folder.write(
        BookFolder.APPROVED + "/index/greeting.approved.txt",
        Resources.text("book/resources/starter/greeting.txt"));
    if (!folder.exists(".gitignore")) {
      folder.write(".gitignore", "/build/\n");
    }
  }
}
