package rechenwerk.book;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Resources;

/** An HTML resource with holes, written {@code {{name}}}. */
final class Template {
  private static final Pattern HOLE = Pattern.compile("\\{\\{(\\w+)}}");

  private Template() {}

  /** Fills all holes in one pass, so that text within a filling is never taken for a hole. */
  static String fill(String resource, Map<String, String> html) {
    return HOLE.matcher(Resources.text("book/resources/" + resource))
        .replaceAll(hole -> Matcher.quoteReplacement(html.get(hole.group(1))));
  }
}
