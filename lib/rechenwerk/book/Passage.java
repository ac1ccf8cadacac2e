package rechenwerk.book;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import rechenwerk.core.Markup;

/**
 * A page from one heading to the next, as plain text.
 *
 * @param anchor the id of the heading; empty at the top of the page
 * @param prose the text without listings and inline code
 */
record Passage(
    Page page, String anchor, String heading, String text, String prose, List<Term> terms) {

  /** A German term and what it means. */
  record Term(String german, String english) {}

  /** The passages that explain each term, in German order. Two meanings make two terms. */
  static Map<Term, List<Passage>> byTerm(List<Passage> passages) {
    Map<Term, List<Passage>> uses =
        new TreeMap<>(
            Comparator.comparing(Term::german, Collator.getInstance(Locale.GERMAN))
                .thenComparing(Term::english));
    for (Passage passage : passages) {
      for (Term term : passage.terms()) {
        uses.computeIfAbsent(term, first -> new ArrayList<>()).add(passage);
      }
    }
    return uses;
  }

  /** The URL of this passage, relative to a page. */
  String urlFrom(PageId from) {
    return from.linkTo(page.id()) + (anchor.isEmpty() ? "" : "#" + anchor);
  }

  /** A link to this passage that bears the title of its page. */
  String linkFrom(PageId from) {
    return "<a href=\"" + Markup.escape(urlFrom(from)) + "\">" + page.title() + "</a>";
  }
}
