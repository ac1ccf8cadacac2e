package rechenwerk.book.preview;

import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import rechenwerk.core.Markup;
import rechenwerk.core.Resources;

/** A site as one build left it. */
public final class Snapshot {
  private static final String END_OF_BODY = "</body>";
  private static final String START_OF_TEXT = "<main[^>]*>";

  private final Map<String, byte[]> files;
  private final String problems;

  /** Also differs from that of an earlier server, so that a page left open reloads. */
  private final String version = UUID.randomUUID().toString();

  /**
   * A site with what is wrong with it.
   *
   * @param files by their paths, with slashes
   * @param problems plain text; empty if there are none
   */
  public Snapshot(Map<String, byte[]> files, String problems) {
    this.files = files;
    this.problems = problems;
  }

  /** The files by their paths. */
  public Map<String, byte[]> files() {
    return files;
  }

  String version() {
    return version;
  }

  /** A page with the problems above its text, and with the script that reloads it. */
  String dressed(String html) {
    String panel = problems.isEmpty() ? "" : filled("problems.html", Markup.escape(problems));
    String page = html.replaceFirst(START_OF_TEXT, "$0" + Matcher.quoteReplacement(panel));
    int end = page.contains(END_OF_BODY) ? page.lastIndexOf(END_OF_BODY) : page.length();
    return page.substring(0, end) + filled("reload.html", version) + page.substring(end);
  }

  static String resource(String name) {
    return Resources.text("book/preview/resources/" + name);
  }

  private static String filled(String name, String filling) {
    return resource(name).replace("{{filling}}", filling);
  }
}
