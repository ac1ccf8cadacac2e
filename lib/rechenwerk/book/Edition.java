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
    if (!book.hasPage(PageId.FRONT)) {
      Page front = Page.bare(PageId.FRONT, book.title(), List.of());
      pages.add(0, front);
      generated.put(front, page -> "<h1>Contents</h1>\n" + navigation.unfoldedContents(page));
    }
    this.playground = append(Appendix.PLAYGROUND.pageIn(book), page -> LiveFiles.playground());
    GlossaryPage glossary = new GlossaryPage(chapters);
    if (!glossary.isEmpty()) {
      append(Appendix.GLOSSARY.pageIn(book), page -> glossary.html(page, navigation));
    }
    ReportsPage reports = new ReportsPage(folder, chapters);
    if (!reports.isEmpty()) {
      append(Appendix.REPORTS.pageIn(book), page -> reports.html(page, navigation));
    }
    if (!book.talliesByPart().isEmpty()) {
      append(
          Appendix.PRINTED_RESULTS.pageIn(book),
          page -> new PrintedResultsPage(page, book, navigation).html());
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
    return SearchData.script(Article.passagesOf(articles), navigation);
  }

  private PageId append(Page page, Function<Page, String> html) {
    pages.add(page);
    generated.put(page, html);
    return page.id();
  }
}
