package rechenwerk.book;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rechenwerk.core.Markup;

/** The generated page of all German terms. */
final class GlossaryPage {
  private final Map<Passage.Term, List<Passage>> uses;

  GlossaryPage(List<Article> chapters) {
    this.uses = Passage.byTerm(Article.passagesOf(chapters));
  }

  boolean isEmpty() {
    return uses.isEmpty();
  }

  String html(Page page, Navigation navigation) {
    StringBuilder rows = new StringBuilder();
    uses.forEach(
        (term, passages) -> {
          rows.append("<tr><th scope=\"row\" lang=\"de\">").append(Markup.escape(term.german()));
          rows.append("</th>\n<td>").append(Markup.escape(term.english()));
          rows.append("</td>\n<td>").append(places(passages, page.id(), navigation));
          rows.append("</td></tr>\n");
        });
    return Template.fill("glossary.html", Map.of("title", page.title(), "rows", rows.toString()));
  }

  private static String places(List<Passage> passages, PageId id, Navigation navigation) {
    return passages.stream()
        .map(passage -> navigation.partPrefix(passage.page()) + passage.linkFrom(id))
        .distinct()
        .map(place -> "<p>" + place + "</p>")
        .collect(Collectors.joining());
  }
}
