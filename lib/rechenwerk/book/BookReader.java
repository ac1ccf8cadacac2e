package rechenwerk.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the chapters of a folder into a {@link Book}; a second time, only those that changed. */
final class BookReader {
  private final BookFolder folder;
  private final Progress progress;
  private final Map<PageId, ParsedPage> parsed = new HashMap<>();

  BookReader(BookFolder folder, Progress progress) {
    this.folder = folder;
    this.progress = progress;
  }

  static Book read(BookFolder folder, Progress progress) {
    Book book = new Book();
    new BookReader(folder, progress).read(book::add);
    return book;
  }

  /** Hands over each page as soon as it is read. */
  void read(Consumer<Page> pages) {
    parsed.values().removeIf(page -> !page.isCurrent());
    List<PageId> ids = folder.pages();
    Set<PageId> known = Set.copyOf(ids);
    parsed.values().removeIf(page -> !page.fits(known));
    progress.begin("Reading pages", ids.size());
    for (PageId id : ids) {
      pages.accept(parsed.computeIfAbsent(id, page -> new ParsedPage(folder, page, known)).page());
      progress.advance();
    }
  }

  ParsedPage parsed(Page page) {
    return parsed.get(page.id());
  }

  /** Whether all pages and their includes are as they were read. */
  boolean isCurrent() {
    return parsed.values().stream().allMatch(ParsedPage::isCurrent);
  }
}
