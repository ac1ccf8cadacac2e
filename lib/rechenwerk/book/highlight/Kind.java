package rechenwerk.book.highlight;

import java.util.Locale;

/** What a piece of a listing is. The style sheet has a colour for each kind but the first. */
enum Kind {
  /** Text that is matched only to keep later rules away from it. */
  PLAIN,
  KEYWORD,
  STRING,
  NUMBER,
  COMMENT,
  LABEL,
  SPECIAL;

  /** The name in a grammar, in the style sheet and in the browser. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
