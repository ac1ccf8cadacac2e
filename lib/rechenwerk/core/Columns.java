package rechenwerk.core;

/** Fills text up to the width of a column. Text that is wider stays whole. */
public final class Columns {
  private Columns() {}

  /** The text with the filler, a single character, repeated before it. */
  public static String rightAligned(String text, int width, String filler) {
    return filler.repeat(Math.max(0, width - text.length())) + text;
  }

  /** The text with blanks after it. */
  public static String leftAligned(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** The same, with at least one blank, so that the next column stays apart. */
  public static String field(String text, int width) {
    return leftAligned(text + " ", width);
  }
}
