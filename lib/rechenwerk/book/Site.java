package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rechenwerk.core.Resources;

/** Writes a checked book as static HTML, which needs no script and no network. */
final class Site {
  static final String TARGET = "build/site";

  private static final String STYLE_SHEET = "book.css";

  private final BookFolder folder;
  private final Execution execution;
  private final List<Page> pages;
  private final Navigation navigation;
  private final Map<PageId, Supplier<String>> generated = new HashMap<>();

  Site(BookFolder folder, Execution execution) {
    this.folder = folder;
    this.execution = execution;
    this.pages = new ArrayList<>(execution.book().pages());
    this.navigation = new Navigation(pages);
    if (!hasPage(PageId.FRONT)) {
      Page front = Page.bare(PageId.FRONT, "Notebook", List.of());
      pages.add(0, front);
      generated.put(front.id(), () -> "<h1>Contents</h1>\n" + navigation.contents(front));
    }
    if (pages.stream().anyMatch(page -> !page.printedResults().isEmpty())) {
      PageId id = unusedId("printed-results");
      pages.add(Page.bare(id, PrintedResultsPage.TITLE, List.of()));
      generated.put(id, new PrintedResultsPage(id, execution.book(), navigation)::html);
    }
  }

  void write(Progress progress) {
    progress.begin("Writing pages", pages.size());
    folder.regenerate(
        TARGET,
        target -> {
          for (String asset : folder.assets()) {
            folder.copy(BookFolder.CHAPTERS + "/" + asset, target + "/" + asset);
          }
          if (!folder.assets().contains(STYLE_SHEET)) {
            folder.write(
                target + "/" + STYLE_SHEET, Resources.text("book/resources/" + STYLE_SHEET));
          }
          for (Page page : pages) {
            folder.write(target + "/" + page.id().path() + ".html", framed(page));
            progress.advance();
          }
        });
  }

  private boolean hasPage(PageId id) {
    return pages.stream().anyMatch(page -> page.id().equals(id));
  }

  private PageId unusedId(String path) {
    return hasPage(new PageId(path)) ? unusedId(path + "-list") : new PageId(path);
  }

  private String framed(Page page) {
    String bookTitle = navigation.bookTitle();
    String title = page.id().equals(PageId.FRONT) ? bookTitle : page.title() + " · " + bookTitle;
    return Template.fill(
        "page.html",
        Map.of(
            "title", title.replaceAll("<[^>]*>", ""),
            "book", bookTitle,
            "root", page.id().toRoot(),
            "contents", navigation.contents(page),
            "body", generated.getOrDefault(page.id(), () -> converted(page)).get(),
            "neighbours", navigation.neighbours(page)));
  }

  private String converted(Page page) {
    PageSource source = new PageSource(folder, page.id(), false);
    // The problems of this page were reported when it was first read.
    return AsciiDoc.load(folder, source, new CellDecorator(page, execution), problem -> {})
        .convert();
  }
}
