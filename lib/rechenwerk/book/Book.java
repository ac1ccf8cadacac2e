package rechenwerk.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pages of a book, in order, and their blocks by id. */
final class Book {
  private final List<Page> pages = new ArrayList<>();
  private final Map<BlockId, Listing> listings = new HashMap<>();
  private final Map<BlockId, Cell> cells = new LinkedHashMap<>();
  private final Map<BlockId, List<PrintedResult>> printedResults = new HashMap<>();

  void add(Page page) {
    pages.add(page);
    page.listings().forEach(listing -> listings.put(listing.id(), listing));
    page.cells().forEach(cell -> cells.put(cell.id(), cell));
    for (PrintedResult printed : page.printedResults()) {
      printedResults.computeIfAbsent(printed.cell(), cell -> new ArrayList<>()).add(printed);
    }
  }

  List<Page> pages() {
    return Collections.unmodifiableList(pages);
  }

  boolean hasPage(PageId id) {
    return pages.stream().anyMatch(page -> page.id().equals(id));
  }

  /** That of the front page, as HTML. */
  String title() {
    return hasPage(PageId.FRONT) ? pages.get(0).title() : "Notebook";
  }

  List<Cell> cells() {
    return List.copyOf(cells.values());
  }

  Optional<Listing> listing(BlockId id) {
    return Optional.ofNullable(listings.get(id));
  }

  Optional<Cell> cell(BlockId id) {
    return Optional.ofNullable(cells.get(id));
  }

  /** The printed results of each part that has any. A part is a report. */
  List<Tally> talliesByPart() {
    Map<String, List<PrintedResult>> parts = new LinkedHashMap<>();
    for (Page page : pages) {
      for (PrintedResult result : page.printedResults()) {
        parts.computeIfAbsent(result.cell().page().part(), part -> new ArrayList<>()).add(result);
      }
    }
    return parts.values().stream().map(Tally::new).toList();
  }

  List<PrintedResult> printedResultsOf(BlockId cell) {
    return printedResults.getOrDefault(cell, List.of());
  }
}
