package rechenwerk.book;

import java.util.List;
import java.util.Map;
import rechenwerk.core.Markup;

/** The generated last page: for each report, how many printed results hold, and its errata. */
final class PrintedResultsPage {
  static final String TITLE = "Printed results and errata";

  private final PageId id;
  private final Navigation navigation;
  private final Book book;

  PrintedResultsPage(PageId id, Book book, Navigation navigation) {
    this.id = id;
    this.navigation = navigation;
    this.book = book;
  }

  String html() {
    StringBuilder totals = new StringBuilder();
    StringBuilder errata = new StringBuilder();
    for (List<PrintedResult> ofPart : book.printedResultsByPart()) {
      String title = navigation.partTitle(ofPart.get(0).cell().page());
      List<PrintedResult> wrong = PrintedResult.errataAmong(ofPart);
      totals.append("<tr><td>").append(title).append("</td>");
      for (int count : List.of(ofPart.size(), ofPart.size() - wrong.size(), wrong.size())) {
        totals.append("<td class=\"halign-right\">").append(count).append("</td>");
      }
      totals.append("</tr>\n");
      if (!wrong.isEmpty()) {
        String anchor = "errata-" + ofPart.get(0).cell().page().partAnchor();
        errata.append("<h2 id=\"").append(anchor).append("\">Errata: ").append(title);
        errata.append("</h2>\n<dl>\n");
        wrong.forEach(result -> errata.append(erratum(result)));
        errata.append("</dl>\n");
      }
    }
    return Template.fill(
        "printed-results.html",
        Map.of("title", TITLE, "totals", totals.toString(), "errata", errata.toString()));
  }

  private String erratum(PrintedResult result) {
    String where = result.source().isEmpty() ? "" : Markup.escape(result.source()) + ", ";
    String link = "<a href=\"" + result.cell().linkFrom(id) + "\">" + result.cell().name() + "</a>";
    return "<dt>"
        + where
        + link
        + "</dt>\n<dd>"
        + Markup.escape(result.erratum().orElseThrow())
        + "</dd>\n";
  }
}
