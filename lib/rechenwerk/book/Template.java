package rechenwerk.book;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import rechenwerk.core.Resources;

/** An HTML resource with holes, written {@code {{name}}}. */
final class Template {
  /** Each resource cut at its holes: text, the name of a hole, text, and so on. */
  private static final Map<String, List<String>> CUT = new ConcurrentHashMap<>();

  private Template() {}

  /** Fills all holes in one pass, so that text within a filling is never taken for a hole. */
  static String fill(String resource, Map<String, String> html) {
    List<String> pieces = CUT.computeIfAbsent(resource, Template::cut);
    StringBuilder filled = new StringBuilder(pieces.get(0));
    for (int hole = 1; hole < pieces.size(); hole += 2) {
      filled.append(Objects.requireNonNull(html.get(pieces.get(hole)), pieces.get(hole)));
      filled.append(pieces.get(hole + 1));
    }
    return filled.toString();
  }

  private static List<String> cut(String resource) {
    return List.of(Resources.text("book/resources/" + resource).split("\\{\\{|}}", -1));
  }
}
