package rechenwerk.book;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;
import rechenwerk.book.highlight.Highlighter;

/** The body of a page, made ready for reading, and its text for the search and the lists. */
record Article(Page page, String html, List<Passage> passages) {
  private static final Pattern HYPHENATED_WORD = Pattern.compile("(?<!\\S)[^\\s-]*+-\\S*");

  /** A section such as 5-4.1. */
  private static final Pattern HYPHENATED_NUMBER = Pattern.compile("(?<!\\d)\\d++-\\d+");

  static Article of(Page page, String converted, Highlighter highlighter) {
    Document document = Jsoup.parseBodyFragment(converted);
    document.outputSettings().prettyPrint(false);
    Element body = document.body();
    List<Passage> passages = PassageCutter.cut(page, body);
    body.select("pre > code[data-lang]")
        .forEach(listing -> highlighter.colour(listing, listing.attr("data-lang")));
    keepWhole(HYPHENATED_WORD, body.select(":not(pre) > code"));
    keepWhole(HYPHENATED_NUMBER, body.select("p"));
    body.select("table.tableblock").wrap("<div class=\"table-frame\"></div>");
    body.select("a.anchor").attr("aria-label", "Link to this section");
    return new Article(page, body.html(), passages);
  }

  static List<Passage> passagesOf(List<Article> articles) {
    return articles.stream().flatMap(article -> article.passages().stream()).toList();
  }

  /** A browser would break a line after a hyphen, and no style forbids only that. */
  private static void keepWhole(Pattern words, Elements elements) {
    for (TextNode node : elements.textNodes()) {
      String text = node.getWholeText();
      Matcher word = words.matcher(text);
      int done = 0;
      while (word.find()) {
        node.before(new TextNode(text.substring(done, word.start())));
        node.before(new Element("span").addClass("unbroken").text(word.group()));
        done = word.end();
      }
      node.text(text.substring(done));
    }
  }
}
