package rechenwerk.book;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

  void write(List<Article> chapters) {
    Map<String, byte[]> files = files(chapters);
    folder.regenerate(
        TARGET, target -> files.forEach((name, bytes) -> folder.write(target + "/" + name, bytes)));
  }

  /** All files of the site, by their paths in it. */
  Map<String, byte[]> files(List<Article> chapters) {
    Map<String, byte[]> files = new TreeMap<>();
    for (String asset : folder.assets()) {
      files.put(asset, folder.bytes(BookFolder.CHAPTERS + "/" + asset));
    }
    texts(chapters).forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return files;
  }

  private Map<String, String> texts(List<Article> chapters) {
    Edition edition = new Edition(folder, execution.book(), chapters, highlighter);
    Map<String, String> files = ReadingFiles.all();
    LiveCells live = new LiveCells(execution, edition.playground());
    files.putAll(LiveCells.files());
    // A book's own book.css takes the place of ours.
    folder.assets().forEach(files::remove);
    files.put("scripts/grammars.js", highlighter.script());
    files.put("scripts/search-data.js", edition.searchData());
    Navigation navigation = edition.navigation();
    files.putAll(
        edition.articles().parallelStream()
            .collect(
                Collectors.toMap(
                    article -> article.page().id().path() + ".html",
                    article -> framed(article, navigation, live.html(article.page())))));
    return files;
  }

  private static String framed(Article article, Navigation navigation, String live) {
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
            "live", live,
            "neighbours", navigation.neighbours(page)));
  }
}
