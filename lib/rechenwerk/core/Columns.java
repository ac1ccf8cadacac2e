package rechenwerk.core;

import java.util.Locale;

/** Fills text up to the width of a column. Text that is wider stays whole. */
public final class Columns {
  private Columns() {}

  /** The text with blanks before it. */
  public static String rightAligned(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** The digits with zeros before them. */
  public static String zeroFilled(String digits, int width) {
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** A number that is not negative, in decimal, with zeros before it. */
  public static String decimal(long number, int width) {
    return zeroFilled(Long.toString(number), width);
  }

  /** The same in hexadecimal, with capital letters. */
  public static String hexadecimal(long number, int width) {
    return zeroFilled(Long.toHexString(number).toUpperCase(Locale.ROOT), width);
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
