package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/** Reads the chapters of a folder into a {@link Book}. */
final class BookReader {
  private BookReader() {}

  static Book read(BookFolder folder, Progress progress) {
    List<PageId> ids = folder.pages();
    Set<PageId> known = Set.copyOf(ids);
    List<Page> pages = new ArrayList<>();
    progress.begin("Reading pages", ids.size());
    for (PageId id : ids) {
      pages.add(readPage(folder, id, known));
      progress.advance();
    }
    return new Book(pages);
  }

  private static Page readPage(BookFolder folder, PageId id, Set<PageId> known) {
    try {
      PageSource source = new PageSource(folder, id, true);
      List<Diagnostic> problems = new ArrayList<>();
      PageScanner scanner = new PageScanner(id, known, source, problems);
      AsciiDoc.load(folder, source, scanner, problems::add);
      return scanner.page();
    } catch (Abort unreadable) {
      return Page.bare(id, "", List.of(unreadable.diagnostic(Location.of(id.file()))));
    }
  }
}
