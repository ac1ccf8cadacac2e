package rechenwerk.book;

import java.util.Map;
import rechenwerk.core.Markup;

/** The generated last page: for each report, how many printed results hold, and its errata. */
final class PrintedResultsPage {
  private final Page page;
  private final Navigation navigation;
  private final Book book;

  PrintedResultsPage(Page page, Book book, Navigation navigation) {
    this.page = page;
    this.navigation = navigation;
    this.book = book;
  }

  String html() {
    StringBuilder totals = new StringBuilder();
    StringBuilder errata = new StringBuilder();
    for (Tally tally : book.talliesByPart()) {
      String title = navigation.partTitle(tally.firstPage());
      totals.append("<tr><td>").append(title).append("</td>");
      for (int count : tally.columns()) {
        totals.append("<td class=\"halign-right\">").append(count).append("</td>");
      }
      totals.append("</tr>\n");
      if (!tally.errata().isEmpty()) {
        String anchor = "errata-" + tally.firstPage().partAnchor();
        errata.append("<h2 id=\"").append(anchor).append("\">Errata: ").append(title);
        errata.append("</h2>\n<dl>\n");
        tally.errata().forEach(result -> errata.append(erratum(result)));
        errata.append("</dl>\n");
      }
    }
    return Template.fill(
        "printed-results.html",
        Map.of("title", page.title(), "totals", totals.toString(), "errata", errata.toString()));
  }

  private String erratum(PrintedResult result) {
    String where = result.source().isEmpty() ? "" : Markup.escape(result.source()) + ", ";
    String link = result.cell().linkFrom(page.id(), result.cell().name());
    return "<dt>"
        + where
        + link
        + "</dt>\n<dd>"
        + Markup.escape(result.erratum().orElseThrow())
        + "</dd>\n";
  }
}
