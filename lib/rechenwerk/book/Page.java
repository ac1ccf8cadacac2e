package rechenwerk.book;

import java.util.List;
import rechenwerk.core.Diagnostic;

/**
 * What the engine knows of one page. Titles are HTML.
 *
 * @param problems what was found wrong in reading it
 */
record Page(
    PageId id,
    String title,
    List<Heading> headings,
    List<Listing> listings,
    List<Cell> cells,
    List<PrintedResult> printedResults,
    List<Diagnostic> problems) {

  /** A section of the first level. */
  record Heading(String anchor, String title) {}

  /** A page that the engine writes itself, or of which only problems are known. */
  static Page bare(PageId id, String title, List<Diagnostic> problems) {
    return new Page(id, title, List.of(), List.of(), List.of(), List.of(), problems);
  }
}
