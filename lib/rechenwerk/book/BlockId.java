package rechenwerk.book;

/** Names a block throughout the book, written {@code page#id}. */
record BlockId(PageId page, String name) {
  /** The URL of this block, relative to a page. */
  String linkFrom(PageId from) {
    return (from.equals(page) ? "" : from.linkTo(page)) + "#" + name;
  }

  @Override
  public String toString() {
    return page + "#" + name;
  }
}
