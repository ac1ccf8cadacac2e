package rechenwerk.book;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rechenwerk.core.Resources;

/** The style sheet and the scripts that every site has. */
final class ReadingFiles {
  private static final List<String> STYLES =
      List.of("colours", "prose", "listings", "navigation", "search");
  private static final List<String> SCRIPTS =
      List.of("theme.js", "page.js", "search.js", "search-index.js");

  private ReadingFiles() {}

  /** The text of each, by its path in the site. */
  static Map<String, String> all() {
    Map<String, String> files = new TreeMap<>();
    files.put("book.css", styleSheet());
    for (String script : SCRIPTS) {
      files.put("scripts/" + script, Resources.text("book/resources/scripts/" + script));
    }
    files.put("scripts/lunr.js", Libraries.webFile("lunr", "lunr.min.js"));
    files.put("scripts/lunr-LICENSE.txt", Libraries.webFile("lunr", "LICENSE"));
    return files;
  }

  static String styleSheet() {
    return STYLES.stream()
        .map(name -> Resources.text("book/resources/styles/" + name + ".css"))
        .collect(Collectors.joining("\n"));
  }
}
