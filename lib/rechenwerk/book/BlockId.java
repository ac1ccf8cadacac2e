package rechenwerk.book;

import rechenwerk.core.Markup;

/** Names a block throughout the book, written {@code page#id}. */
record BlockId(PageId page, String name) {
  /** A link to this block, as HTML for a page of the site. */
  String linkFrom(PageId from, String html) {
    String url = (from.equals(page) ? "" : from.linkTo(page)) + "#" + name;
    return "<a href=\"" + Markup.escape(url) + "\">" + html + "</a>";
  }

  @Override
  public String toString() {
    return page + "#" + name;
  }
}
