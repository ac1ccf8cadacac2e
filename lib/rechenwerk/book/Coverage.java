package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.book.Outline.Section;

/** What the pages of a part have for each section of its report. */
final class Coverage {
  private final Outline outline;
  private final Map<Section, Map<PageId, Passage>> citing = new HashMap<>();
  private final Map<Section, List<PrintedResult>> printed = new HashMap<>();
  private final List<PrintedResult> printedElsewhere = new ArrayList<>();

  Coverage(Outline outline, List<Article> articles) {
    this.outline = outline;
    articles.forEach(this::read);
  }

  Outline outline() {
    return outline;
  }

  /** For each page that cites the section, the first passage that does. */
  List<Passage> citing(Section section) {
    return List.copyOf(citing.getOrDefault(section, Map.of()).values());
  }

  List<PrintedResult> printedIn(Section section) {
    return printed.getOrDefault(section, List.of());
  }

  /** The printed results whose source is no section of the outline. */
  List<PrintedResult> printedElsewhere() {
    return printedElsewhere;
  }

  /** The sections that have no subsections. */
  List<Section> undivided() {
    return outline.sections().stream().filter(section -> !outline.isDivided(section)).toList();
  }

  private void read(Article article) {
    for (Passage passage : article.passages()) {
      Citations.inProse(passage.prose(), outline).forEach(section -> cite(section, passage));
    }
    for (PrintedResult result : article.page().printedResults()) {
      List<Section> sources = Citations.inList(result.source(), outline);
      if (sources.isEmpty()) {
        printedElsewhere.add(result);
      } else {
        // In "appendix 1, 3.5" the last is the most exact.
        Section source = sources.get(sources.size() - 1);
        printed.computeIfAbsent(source, first -> new ArrayList<>()).add(result);
        cite(source, article.passages().get(0));
      }
    }
  }

  private void cite(Section section, Passage passage) {
    citing
        .computeIfAbsent(section, first -> new LinkedHashMap<>())
        .putIfAbsent(passage.page().id(), passage);
  }
}
