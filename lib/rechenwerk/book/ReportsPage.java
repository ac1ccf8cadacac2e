package rechenwerk.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rechenwerk.book.Outline.Section;
import rechenwerk.core.Markup;

/** The generated page that leads from each section of each report to the pages that cite it. */
final class ReportsPage {
  /** By the first page of the part that follows the report. */
  private final Map<PageId, Coverage> reports = new LinkedHashMap<>();

  ReportsPage(BookFolder folder, List<Article> articles) {
    Map<String, List<Article>> parts =
        articles.stream()
            .collect(
                Collectors.groupingBy(
                    article -> article.page().id().part(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    parts.forEach(
        (part, ofPart) ->
            Outline.read(folder, part)
                .map(outline -> new Coverage(outline, ofPart))
                .ifPresent(coverage -> reports.put(ofPart.get(0).page().id(), coverage)));
  }

  boolean isEmpty() {
    return reports.isEmpty();
  }

  String html(Page page, Navigation navigation) {
    StringBuilder tables = new StringBuilder();
    reports.forEach(
        (first, coverage) -> tables.append(report(first, coverage, page.id(), navigation)));
    return Template.fill(
        "reports.html", Map.of("title", page.title(), "reports", tables.toString()));
  }

  private static String report(PageId first, Coverage coverage, PageId id, Navigation navigation) {
    StringBuilder rows = new StringBuilder();
    coverage.outline().sections().forEach(section -> rows.append(row(section, coverage, id)));
    if (!coverage.printedElsewhere().isEmpty()) {
      rows.append("<tr><td></td>\n<td>Elsewhere</td>\n<td></td>\n<td>");
      rows.append(tally(coverage.printedElsewhere())).append("</td></tr>\n");
    }
    List<Section> undivided = coverage.undivided();
    long cited = undivided.stream().filter(each -> !coverage.citing(each).isEmpty()).count();
    return Template.fill(
        "report.html",
        Map.of(
            "anchor", "report-" + first.partAnchor(),
            "title", navigation.partTitle(first),
            "cited", Long.toString(cited),
            "sections", Integer.toString(undivided.size()),
            "rows", rows.toString()));
  }

  private static String row(Section section, Coverage coverage, PageId id) {
    boolean divided = coverage.outline().isDivided(section);
    String links =
        coverage.citing(section).stream()
            .map(passage -> "<p>" + passage.linkFrom(id) + "</p>")
            .collect(Collectors.joining());
    boolean uncited = links.isEmpty() && !divided;
    String role = divided ? "divided" : "undivided";
    return Template.fill(
        "report-section.html",
        Map.of(
            "role", uncited ? "uncited" : role,
            "number", Markup.escape(section.number()),
            "title", Markup.escape(section.title()),
            "pages", uncited ? "No page" : links,
            "results", tally(coverage.printedIn(section))));
  }

  private static String tally(List<PrintedResult> results) {
    return results.isEmpty() ? "" : new Tally(results).reproduced() + " of " + results.size();
  }
}
