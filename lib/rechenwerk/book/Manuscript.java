package rechenwerk.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/** The AsciiDoc text that includes all pages of a book as the chapters of one document. */
final class Manuscript {
  /** Holds the number of a page, on its chapter and in the document while that is converted. */
  static final String PAGE_ATTRIBUTE = "rechenwerk-page";

  /** Where the text would lie, for its includes and for messages. */
  private static final String FILE = BookFolder.CHAPTERS + "/.";

  private static final Pattern ABOVE_TITLE = Pattern.compile("\\s*|//.*|:.*:.*|\\[.*]\\s*");

  private final BookFolder folder;
  private final Book book;
  private final Navigation navigation;
  private final List<String> lines = new ArrayList<>();

  private Manuscript(BookFolder folder, Book book) {
    this.folder = folder;
    this.book = book;
    this.navigation = new Navigation(book.pages());
  }

  static PageSource of(BookFolder folder, Book book, Anchors anchors) {
    List<SourceLine> lines =
        new Manuscript(folder, book)
            .write(anchors).stream().map(line -> new SourceLine(Location.of(FILE), line)).toList();
    return new PageSource(FILE, lines, false, new Stamps(folder));
  }

  private List<String> write(Anchors anchors) {
    Page first = book.pages().get(0);
    add("= " + (first.id().equals(PageId.FRONT) ? plain(first.title()) : "Notebook"), "");
    String part = "";
    for (Page page : book.pages()) {
      if (!page.id().part().isEmpty() && !page.id().part().equals(part)) {
        add(":idprefix: part_", "", "= " + plain(navigation.partTitle(page.id())), "");
      }
      part = page.id().part();
      include(page, anchors);
    }
    listPrintedResults();
    return lines;
  }

  private void include(Page page, Anchors anchors) {
    List<String> text = folder.read(page.id().file(), folder.encoding()).text().lines().toList();
    String path = page.id().path();
    int number = anchors.numberOf(page.id());
    add(":" + PAGE_ATTRIBUTE + ": " + number);
    add(":idprefix: " + anchors.generatedPrefix(page.id()));
    add(":imagesdir: " + path.substring(0, Math.max(0, path.lastIndexOf('/'))), "");
    add("[" + PAGE_ATTRIBUTE + "=" + number + "]");
    if (!hasTitle(text)) {
      add("== " + plain(page.title()), "");
    }
    add("include::" + path + PageId.EXTENSION + "[leveloffset=+1]", "");
  }

  private void listPrintedResults() {
    Collection<List<PrintedResult>> parts = book.printedResultsByPart();
    if (parts.isEmpty()) {
      return;
    }
    add(":" + PAGE_ATTRIBUTE + "!:", ":idprefix: errata_", "");
    add("[" + PAGE_ATTRIBUTE + "=none]", "== " + PrintedResultsPage.TITLE, "");
    add("[%header,cols=\"3,>2,>2,>1\"]", "|===", "|Report |Printed results |Reproduced |Errata");
    for (List<PrintedResult> results : parts) {
      int wrong = PrintedResult.errataAmong(results).size();
      add("|" + titleOf(results).replace("|", "\\|"));
      add("|" + results.size() + " |" + (results.size() - wrong) + " |" + wrong);
    }
    add("|===", "");
    for (List<PrintedResult> results : parts) {
      List<PrintedResult> errata = PrintedResult.errataAmong(results);
      if (!errata.isEmpty()) {
        add("=== Errata: " + titleOf(results), "");
        errata.forEach(this::listErratum);
      }
    }
  }

  private void listErratum(PrintedResult result) {
    BlockId cell = result.cell();
    String where = result.source().isEmpty() ? "" : CellDecorator.literally(result.source()) + ", ";
    String link =
        "<<" + cell.page() + PageId.EXTENSION + "#" + cell.name() + "," + cell.name() + ">>";
    add(where + link + ": " + CellDecorator.literally(result.erratum().orElseThrow()), "");
  }

  private String titleOf(List<PrintedResult> ofPart) {
    return plain(navigation.partTitle(ofPart.get(0).cell().page()));
  }

  private static boolean hasTitle(List<String> text) {
    return text.stream()
        .dropWhile(line -> ABOVE_TITLE.matcher(line).matches())
        .findFirst()
        .filter(line -> line.startsWith("= ") || line.startsWith("# "))
        .isPresent();
  }

  private static String plain(String html) {
    return CellDecorator.literally(Jsoup.parseBodyFragment(html).text());
  }

  private void add(String... more) {
    lines.addAll(List.of(more));
  }
}
