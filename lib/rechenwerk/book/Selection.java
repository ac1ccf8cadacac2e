package rechenwerk.book;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.UsageException;

/** A part of a book named on the command line: a folder, a page, {@code page#id} or a bare id. */
record Selection(Predicate<BlockId> covers) {
  static final Selection ALL = new Selection(id -> true);

  /** All that any of the names cover; the whole book if there are none. */
  static Selection of(List<String> names, Book book) {
    if (names.isEmpty()) {
      return ALL;
    }
    List<Selection> parts = names.stream().map(name -> named(name, book)).toList();
    return new Selection(id -> parts.stream().anyMatch(part -> part.covers().test(id)));
  }

  /** The one cell that {@code page#id} or a bare id names. */
  static Cell cell(String name, Book book) {
    int hash = name.lastIndexOf('#');
    List<Cell> found =
        book.cells().stream()
            .filter(cell -> cell.id().name().equals(name.substring(hash + 1)))
            .filter(cell -> hash < 0 || cell.id().page().equals(page(name.substring(0, hash))))
            .toList();
    if (found.isEmpty()) {
      throw new UsageException("nothing in the book is called " + Diagnostic.quote(name));
    }
    if (found.size() > 1) {
      String choices =
          found.stream().map(cell -> cell.id().toString()).collect(Collectors.joining(", "));
      throw new UsageException(
          Diagnostic.quote(name) + " is in several pages; name one of " + choices);
    }
    return found.get(0);
  }

  List<Cell> cellsOf(Book book) {
    return book.cells().stream().filter(cell -> covers.test(cell.id())).toList();
  }

  private static Selection named(String name, Book book) {
    PageId page = page(name);
    if (book.pages().stream().anyMatch(each -> each.id().equals(page))) {
      return new Selection(id -> id.page().equals(page));
    }
    String folder = page.path().replaceFirst("/*$", "/");
    if (book.pages().stream().anyMatch(each -> each.id().path().startsWith(folder))) {
      return new Selection(id -> id.page().path().startsWith(folder));
    }
    return new Selection(cell(name, book).id()::equals);
  }

  /** A page may also be given as the path of its file, which a shell can complete. */
  private static PageId page(String name) {
    return PageId.of(name.replaceFirst("^(.*?/)??" + BookFolder.CHAPTERS + "/", ""));
  }
}
