package rechenwerk.live;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rechenwerk.core.Resources;
import rechenwerk.core.ToolRegistry;

/** The files that make a site a notebook, and the HTML by which a page takes them in. */
public final class LiveFiles {
  private static final String FOLDER = "live/";
  private static final String RESOURCES = "live/resources/";

  private static final List<String> SHARED_SCRIPTS =
      List.of("elements", "worker", "runner", "block", "colouring", "editor", "results", "link");
  private static final List<String> CELL_SCRIPTS = List.of("cell", "controls", "notebook");
  private static final List<String> PLAYGROUND_SCRIPTS = List.of("program", "tabs", "playground");

  /** Gson escapes angle brackets, so no text within the JSON can end its element. */
  private static final String HTML =
      """
      <link rel="stylesheet" href="%1$slive.css">
      <script type="application/json" id="live-data">%2$s</script>
      <script defer src="%1$s%3$s.js" data-playground="%4$s"></script>
      """;

  private static final Gson GSON = new Gson();

  private LiveFiles() {}

  /** The text of each file, by its path within the site. The editor is Ace. */
  public static Map<String, String> all(String ace, String aceLicence) {
    Map<String, String> files = new TreeMap<>();
    files.put(FOLDER + "live.css", Resources.text(RESOURCES + "live.css"));
    files.put(FOLDER + "cells.js", joined(CELL_SCRIPTS));
    files.put(FOLDER + "playground.js", joined(PLAYGROUND_SCRIPTS));
    files.put(FOLDER + "ace.js", ace);
    files.put(FOLDER + "ace-LICENSE.txt", aceLicence);
    BrowserToolchain.script().ifPresent(script -> files.put(FOLDER + "toolchain.js", script));
    return files;
  }

  /**
   * What a page with cells ends with.
   *
   * @param root the way from the page up to the root of the site
   * @param playground the URL of that page, relative to this one
   */
  public static String forCells(PageData data, String root, String playground) {
    return HTML.formatted(root + FOLDER, GSON.toJson(data), "cells", playground);
  }

  /** What the playground's page ends with. It stands at the root of the site. */
  public static String forPlayground(ToolRegistry languages) {
    return HTML.formatted(FOLDER, GSON.toJson(Playground.of(languages)), "playground", "");
  }

  /** The content of the playground's page. */
  public static String playground() {
    return Resources.text(RESOURCES + "playground.html");
  }

  /** A page opened from a disk cannot import modules, so its scripts are joined in one scope. */
  private static String joined(List<String> own) {
    return Stream.concat(SHARED_SCRIPTS.stream(), own.stream())
        .map(name -> Resources.text(RESOURCES + name + ".js"))
        .collect(Collectors.joining("\n", "\"use strict\";\n{\n", "}\n"));
  }
}
