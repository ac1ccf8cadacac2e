package rechenwerk.core;

import java.util.Locale;

/**
 * A message about the input.
 *
 * @param excerpt the line to show above the caret, used when the location has a column
 */
public record Diagnostic(Severity severity, Location location, String message, String excerpt) {
  private static final int EXCERPT_WIDTH = 120;
  private static final int QUOTE_WIDTH = 60;
  private static final int UNICODE_DIGITS = 4;
  private static final String ELLIPSIS = "...";
  private static final char PICTURE_OF_NULL = '␀';
  private static final char UNKNOWN_SIGN = '\ufffd';

  /** Whether a diagnostic fails the run. */
  public enum Severity {
    WARNING,
    ERROR
  }

  /** An error that shows no source line. */
  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message, "");
  }

  /** A warning that shows no source line. */
  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message, "");
  }

  /** Quotes a piece of the user's text for a message, shortened if it would swamp the message. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= QUOTE_WIDTH) {
      return "'" + text + "'";
    }
    return "'" + text.substring(0, text.offsetByCodePoints(0, QUOTE_WIDTH)) + ELLIPSIS + "'";
  }

  /** Names a character for a message, so that one that cannot be seen can be found too. */
  public static String character(int character) {
    String unicode = "U+" + Columns.hexadecimal(character, UNICODE_DIGITS);
    boolean visible = character > ' ' && !Character.isISOControl(character);
    return visible ? "'" + Character.toString(character) + "' (" + unicode + ")" : unicode;
  }

  /** Whether this is an error rather than a warning. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The text for standard error: the message, the line and a caret, ending in a newline. */
  public String render() {
    String heading = location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    return visible(heading) + "\n" + (location.column() > 0 ? excerptWithCaret() : "");
  }

  /** The line and a caret under the column, each ending in a newline. */
  public String excerptWithCaret() {
    int[] line = excerpt.codePoints().toArray();
    int caret = Math.min(location.column() - 1, line.length);
    int start = line.length <= EXCERPT_WIDTH ? 0 : Math.max(0, caret - EXCERPT_WIDTH / 2);
    int end = Math.min(line.length, start + EXCERPT_WIDTH);
    String lead = start > 0 ? ELLIPSIS : "";

    StringBuilder text = new StringBuilder(lead);
    text.append(visible(new String(line, start, end - start)));
    text.append(end < line.length ? ELLIPSIS : "").append('\n');
    text.append(" ".repeat(lead.length()));
    for (int index = start; index < caret; index++) {
      // Repeating the line's tabs keeps the caret in place at any tab width.
      text.append(line[index] == '\t' ? '\t' : ' ');
    }
    return text.append("^\n").toString();
  }

  /** The text with a sign in place of each control character that a terminal would obey. */
  private static String visible(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      char character = characters[index];
      if (Character.isISOControl(character) && character != '\t' && character != '\n') {
        characters[index] = character < ' ' ? (char) (PICTURE_OF_NULL + character) : UNKNOWN_SIGN;
      }
    }
    return new String(characters);
  }
}
