package rechenwerk.book;

import org.jsoup.Jsoup;

/** AsciiDoc that brings a title or a phrase through Asciidoctor without being taken for markup. */
final class Passthrough {
  private Passthrough() {}

  static String ofText(String text) {
    return "pass:c" + bracketed(text);
  }

  /** The words of some HTML, without its tags. */
  static String ofWordsIn(String html) {
    return ofText(Jsoup.parseBodyFragment(html).text());
  }

  /** What Asciidoctor has converted already. */
  static String ofConverted(String markup) {
    return "pass:" + bracketed(markup);
  }

  private static String bracketed(String text) {
    return "[" + text.replace("]", "\\]") + "]";
  }
}
