package rechenwerk.book;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Follows every link within a built site, and every result that its search can give. */
final class SiteLinks {
  private static final Pattern EXTERNAL = Pattern.compile("(data|https?|mailto):");
  private static final Pattern SEARCH_RESULT = Pattern.compile("\"url\":\"([^\"]*)\"");

  private final List<String> files;
  private final Map<String, Set<String>> anchors = new HashMap<>();
  private final Map<String, List<String>> links = new HashMap<>();

  private SiteLinks(Notebook notebook) {
    files = notebook.filesUnder(Site.TARGET);
    for (String name : files.stream().filter(file -> file.endsWith(".html")).toList()) {
      Document page = Jsoup.parse(notebook.read(Site.TARGET + "/" + name));
      anchors.put(name, Set.copyOf(page.select("[id]").eachAttr("id")));
      links.put(name, new ArrayList<>(page.select("[href]").eachAttr("href")));
      links.get(name).addAll(page.select("[src]").eachAttr("src"));
    }
    SEARCH_RESULT
        .matcher(notebook.read(Site.TARGET + "/scripts/search-data.js"))
        .results()
        .forEach(result -> links.get("index.html").add(result.group(1)));
  }

  /** Each link that leads nowhere, after the page that has it. */
  static List<String> broken(Notebook notebook) {
    SiteLinks site = new SiteLinks(notebook);
    return site.files.stream().flatMap(page -> site.brokenIn(page).stream()).toList();
  }

  private List<String> brokenIn(String page) {
    return links.getOrDefault(page, List.of()).stream()
        .filter(link -> !EXTERNAL.matcher(link).lookingAt() && !arrives(page, URI.create(link)))
        .map(link -> page + ": " + link)
        .toList();
  }

  private boolean arrives(String page, URI link) {
    String target =
        link.getPath().isEmpty()
            ? page
            : Path.of(page).resolveSibling(link.getPath()).normalize().toString();
    return link.getFragment() == null
        ? files.contains(target)
        : anchors.getOrDefault(target, Set.of()).contains(link.getFragment());
  }
}
