package rechenwerk.book;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.UsageException;

/** A part of a book named on the command line: a folder, a page, {@code page#id} or a bare id. */
record Selection(Predicate<BlockId> covers) {
  /**
   * All that any of the names cover; the whole book if there are none. A name may also be that of a
   * page or cell that is gone, as long as approved files remain of it.
   */
  static Selection of(List<String> names, Book book, BookFolder folder) {
    if (names.isEmpty()) {
      return new Selection(id -> true);
    }
    Set<BlockId> ids = new LinkedHashSet<>(book.cells().stream().map(Cell::id).toList());
    Approval.filesIn(folder).forEach(file -> ids.add(Approval.ownerOf(file)));
    Set<PageId> pages = new HashSet<>(book.pages().stream().map(Page::id).toList());
    ids.forEach(id -> pages.add(id.page()));

    List<Predicate<BlockId>> parts = names.stream().map(name -> named(name, pages, ids)).toList();
    return new Selection(id -> parts.stream().anyMatch(part -> part.test(id)));
  }

  /** The one cell that {@code page#id} or a bare id names. */
  static Cell cell(String name, Book book) {
    return book.cell(one(name, book.cells().stream().map(Cell::id).toList())).orElseThrow();
  }

  List<Cell> cellsOf(Book book) {
    return book.cells().stream().filter(cell -> covers.test(cell.id())).toList();
  }

  private static Predicate<BlockId> named(String name, Set<PageId> pages, Set<BlockId> ids) {
    PageId page = page(name);
    if (pages.contains(page)) {
      return id -> id.page().equals(page);
    }
    String folder = page.path().replaceFirst("/*$", "/");
    if (pages.stream().anyMatch(each -> each.path().startsWith(folder))) {
      return id -> id.page().path().startsWith(folder);
    }
    return one(name, ids)::equals;
  }

  private static BlockId one(String name, Collection<BlockId> ids) {
    int hash = name.lastIndexOf('#');
    List<BlockId> found =
        ids.stream()
            .filter(id -> id.name().equals(name.substring(hash + 1)))
            .filter(id -> hash < 0 || id.page().equals(page(name.substring(0, hash))))
            .toList();
    if (found.isEmpty()) {
      throw new UsageException("nothing in the book is called " + Diagnostic.quote(name));
    }
    if (found.size() > 1) {
      String choices = found.stream().map(BlockId::toString).collect(Collectors.joining(", "));
      throw new UsageException(
          Diagnostic.quote(name) + " is in several pages; name one of " + choices);
    }
    return found.get(0);
  }

  /** A page may also be given as the path of its file, which a shell can complete. */
  private static PageId page(String name) {
    return PageId.of(name.replaceFirst("^(.*?/)??" + BookFolder.CHAPTERS + "/", ""));
  }
}
