package rechenwerk.book;

import com.google.gson.Gson;
import java.util.List;
import org.jsoup.Jsoup;

/** The text of the book for the search. It is a script, since a page on disk may load no data. */
final class SearchData {
  private record Entry(String url, String part, String page, String heading, String text) {}

  private SearchData() {}

  static String script(List<Passage> passages, Navigation navigation) {
    List<Entry> entries = passages.stream().map(passage -> entry(passage, navigation)).toList();
    return "window.bookPassages = " + new Gson().toJson(entries) + ";\n";
  }

  private static Entry entry(Passage passage, Navigation navigation) {
    Page page = passage.page();
    return new Entry(
        passage.urlFrom(PageId.FRONT),
        page.id().part().isEmpty() ? "" : plain(navigation.partTitle(page.id())),
        plain(page.title()),
        passage.heading(),
        passage.text());
  }

  private static String plain(String html) {
    return Jsoup.parseBodyFragment(html).text();
  }
}
