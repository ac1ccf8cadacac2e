package rechenwerk.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The generated chapters with which a PDF or an EPUB ends, as AsciiDoc. */
final class BackMatter {
  private final Book book;
  private final Navigation navigation;
  private final Map<Page, List<String>> chapters = new LinkedHashMap<>();

  BackMatter(Book book, List<Article> articles) {
    this.book = book;
    this.navigation = new Navigation(book.pages());
    Map<Passage.Term, List<Passage>> terms = Passage.byTerm(Article.passagesOf(articles));
    if (!terms.isEmpty()) {
      chapters.put(Appendix.GLOSSARY.pageIn(book), glossary(terms));
    }
    if (!book.talliesByPart().isEmpty()) {
      chapters.put(Appendix.PRINTED_RESULTS.pageIn(book), printedResults());
    }
  }

  /** The lines below the title of each chapter, by the page that it is in the site. */
  Map<Page, List<String>> chapters() {
    return chapters;
  }

  private List<String> glossary(Map<Passage.Term, List<Passage>> terms) {
    List<List<String>> rows = new ArrayList<>();
    terms.forEach(
        (term, passages) -> {
          String places =
              passages.stream().map(this::place).distinct().collect(Collectors.joining(" +\n"));
          rows.add(
              List.of(
                  Passthrough.ofText(term.german()), Passthrough.ofText(term.english()), places));
        });
    return table("2,3,3", List.of("German", "English", "Where"), rows);
  }

  private String place(Passage passage) {
    Page page = passage.page();
    String title = Passthrough.ofWordsIn(navigation.partPrefix(page) + page.title());
    return link(new BlockId(page.id(), passage.anchor()), title);
  }

  private List<String> printedResults() {
    List<List<String>> rows = new ArrayList<>();
    List<String> errata = new ArrayList<>();
    for (Tally tally : book.talliesByPart()) {
      String title = Passthrough.ofWordsIn(navigation.partTitle(tally.firstPage()));
      List<String> row = new ArrayList<>(List.of(title));
      tally.columns().forEach(count -> row.add(count.toString()));
      rows.add(row);
      if (!tally.errata().isEmpty()) {
        errata.addAll(List.of("=== Errata: " + title, ""));
        tally.errata().forEach(result -> errata.addAll(List.of(erratum(result), "")));
      }
    }
    List<String> head = List.of("Report", "Printed results", "Reproduced", "Errata");
    List<String> lines = table("3,>2,>2,>1", head, rows);
    lines.addAll(errata);
    return lines;
  }

  private static String erratum(PrintedResult result) {
    String where = result.source().isEmpty() ? "" : Passthrough.ofText(result.source()) + ", ";
    String reason = Passthrough.ofText(result.erratum().orElseThrow());
    return where + link(result.cell(), result.cell().name()) + ": " + reason;
  }

  private static String link(BlockId target, String text) {
    return "<<" + target.page() + PageId.EXTENSION + "#" + target.name() + "," + text + ">>";
  }

  private static List<String> table(String columns, List<String> head, List<List<String>> rows) {
    List<String> lines = new ArrayList<>(List.of("[%header,cols=\"" + columns + "\"]", "|==="));
    lines.add(row(head));
    rows.forEach(cells -> lines.add(row(cells)));
    lines.addAll(List.of("|===", ""));
    return lines;
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> "|" + cell.replace("|", "\\|"))
        .collect(Collectors.joining(" "));
  }
}
