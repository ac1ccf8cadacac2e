package rechenwerk.book;

import java.util.List;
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

  /** The URL of this passage, relative to a page. */
  String urlFrom(PageId from) {
    return from.linkTo(page.id()) + (anchor.isEmpty() ? "" : "#" + anchor);
  }

  /** A link to this passage that bears the title of its page. */
  String linkFrom(PageId from) {
    return "<a href=\"" + Markup.escape(urlFrom(from)) + "\">" + page.title() + "</a>";
  }
}
