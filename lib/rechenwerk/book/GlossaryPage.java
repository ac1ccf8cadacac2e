package rechenwerk.book;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rechenwerk.core.Markup;

/** The generated page of all German terms. A term with two meanings has two rows. */
final class GlossaryPage {
  static final String TITLE = "Glossary of German terms";

  private final Map<Passage.Term, List<Passage>> uses =
      new TreeMap<>(
          Comparator.comparing(Passage.Term::german, Collator.getInstance(Locale.GERMAN))
              .thenComparing(Passage.Term::english));

  GlossaryPage(List<Passage> passages) {
    for (Passage passage : passages) {
      for (Passage.Term term : passage.terms()) {
        uses.computeIfAbsent(term, first -> new ArrayList<>()).add(passage);
      }
    }
  }

  boolean isEmpty() {
    return uses.isEmpty();
  }

  String html(PageId id, Navigation navigation) {
    StringBuilder rows = new StringBuilder();
    uses.forEach(
        (term, passages) -> {
          rows.append("<tr><th scope=\"row\" lang=\"de\">").append(Markup.escape(term.german()));
          rows.append("</th>\n<td>").append(Markup.escape(term.english()));
          rows.append("</td>\n<td>").append(places(passages, id, navigation));
          rows.append("</td></tr>\n");
        });
    return Template.fill("glossary.html", Map.of("title", TITLE, "rows", rows.toString()));
  }

  private static String places(List<Passage> passages, PageId id, Navigation navigation) {
    return passages.stream()
        .map(passage -> navigation.partPrefix(passage.page()) + passage.linkFrom(id))
        .distinct()
        .map(place -> "<p>" + place + "</p>")
        .collect(Collectors.joining());
  }
}
