package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rechenwerk.book.highlight.Highlighter;

/** Writes a checked book as static HTML, which can be read without scripts or a network. */
final class Site {
  static final String TARGET = "build/site";

  private final BookFolder folder;
  private final Execution execution;
  private final Highlighter highlighter = new Highlighter();

  Site(BookFolder folder, Execution execution) {
    this.folder = folder;
    this.execution = execution;
  }

  void write(Progress progress) {
    List<Article> chapters = new ArrayList<>();
    progress.begin("Writing pages", execution.book().pages().size());
    for (Page page : execution.book().pages()) {
      chapters.add(Article.of(page, converted(page), highlighter));
      progress.advance();
    }
    Edition edition = new Edition(folder, execution.book(), chapters, highlighter);
    Map<String, String> files = ReadingFiles.all();
    // A book's own book.css takes the place of ours.
    folder.assets().forEach(files::remove);
    files.put("scripts/grammars.js", highlighter.script());
    files.put("scripts/search-data.js", edition.searchData());
    for (Article article : edition.articles()) {
      files.put(article.page().id().path() + ".html", framed(article, edition.navigation()));
    }
    folder.regenerate(TARGET, target -> fill(target, files));
  }

  private void fill(String target, Map<String, String> files) {
    for (String asset : folder.assets()) {
      folder.copy(BookFolder.CHAPTERS + "/" + asset, target + "/" + asset);
    }
    files.forEach((name, text) -> folder.write(target + "/" + name, text));
  }

  private static String framed(Article article, Navigation navigation) {
    Page page = article.page();
    String bookTitle = navigation.bookTitle();
    String title = page.id().equals(PageId.FRONT) ? bookTitle : page.title() + " · " + bookTitle;
    return Template.fill(
        "page.html",
        Map.of(
            "title", title.replaceAll("<[^>]*>", ""),
            "book", bookTitle,
            "root", page.id().toRoot(),
            "contents", navigation.contents(page),
            "body", article.html(),
            "neighbours", navigation.neighbours(page)));
  }

  private String converted(Page page) {
    PageSource source = new PageSource(folder, page.id(), false);
    // The problems of this page were reported when it was first read.
    return AsciiDoc.load(folder, source, new CellDecorator(page, execution), problem -> {})
        .convert();
  }
}
