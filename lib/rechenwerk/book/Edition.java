package rechenwerk.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import rechenwerk.book.highlight.Highlighter;
import rechenwerk.live.LiveFiles;

/** All pages of a site: the chapters, and those generated from them that have anything to say. */
final class Edition {
  private final List<Page> pages;
  private final List<Article> articles;
  private final Navigation navigation;
  private final PageId playground;
  private final Map<Page, Function<Page, String>> generated = new LinkedHashMap<>();

  Edition(BookFolder folder, Book book, List<Article> chapters, Highlighter highlighter) {
    this.pages = new ArrayList<>(book.pages());
    this.articles = new ArrayList<>(chapters);
    this.navigation = new Navigation(pages);
    if (!hasPage(PageId.FRONT)) {
      Page front = Page.bare(PageId.FRONT, "Notebook", List.of());
      pages.add(0, front);
      generated.put(front, page -> "<h1>Contents</h1>\n" + navigation.unfoldedContents(page));
    }
    this.playground = append("playground", "Playground", page -> LiveFiles.playground());
    GlossaryPage glossary = new GlossaryPage(passages());
    if (!glossary.isEmpty()) {
      append("glossary", GlossaryPage.TITLE, page -> glossary.html(page.id(), navigation));
    }
    ReportsPage reports = new ReportsPage(folder, chapters);
    if (!reports.isEmpty()) {
      append("reports", ReportsPage.TITLE, page -> reports.html(page.id(), navigation));
    }
    if (pages.stream().anyMatch(page -> !page.printedResults().isEmpty())) {
      append(
          "printed-results",
          PrintedResultsPage.TITLE,
          page -> new PrintedResultsPage(page.id(), book, navigation).html());
    }
    generated.forEach(
        (page, html) -> articles.add(Article.of(page, html.apply(page), highlighter)));
  }

  List<Article> articles() {
    return articles;
  }

  Navigation navigation() {
    return navigation;
  }

  PageId playground() {
    return playground;
  }

  String searchData() {
    return SearchData.script(passages(), navigation);
  }

  private List<Passage> passages() {
    return articles.stream().flatMap(article -> article.passages().stream()).toList();
  }

  private PageId append(String path, String title, Function<Page, String> html) {
    Page page = Page.bare(unusedId(path), title, List.of());
    pages.add(page);
    generated.put(page, html);
    return page.id();
  }

  private boolean hasPage(PageId id) {
    return pages.stream().anyMatch(page -> page.id().equals(id));
  }

  private PageId unusedId(String path) {
    return hasPage(new PageId(path)) ? unusedId(path + "-list") : new PageId(path);
  }
}
