package rechenwerk.book;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asciidoctor's own source map goes astray around includes. So while a page is scanned, each line
 * of block attributes gets one more attribute that says which line it is.
 */
final class LineMarks {
  static final String ATTRIBUTE = "rechenwerk-line";

  private static final Pattern ATTRIBUTE_LINE = Pattern.compile("\\[([^\\[].*)]\\s*");
  private static final Pattern ANCHOR_LINE = Pattern.compile("\\[\\[([^\\s,\\]]+)]]\\s*");
  private static final Pattern MARKED_ATTRIBUTES = Pattern.compile("," + ATTRIBUTE + "=\\d+]$");
  private static final Pattern MARKED_ANCHOR =
      Pattern.compile("^\\[" + ATTRIBUTE + "=\\d+,id=(.*)]$");

  private LineMarks() {}

  /** The line with a mark, if it is one of attributes or an anchor. */
  static String mark(String line, int number) {
    Matcher attributes = ATTRIBUTE_LINE.matcher(line);
    if (attributes.matches()) {
      return "[" + attributes.group(1) + "," + ATTRIBUTE + "=" + number + "]";
    }
    Matcher anchor = ANCHOR_LINE.matcher(line);
    return anchor.matches()
        ? "[" + ATTRIBUTE + "=" + number + ",id=" + anchor.group(1) + "]"
        : line;
  }

  /** Undoes a mark in a line that turned out to be the text of a listing. */
  static String unmark(String line) {
    return MARKED_ANCHOR
        .matcher(MARKED_ATTRIBUTES.matcher(line).replaceFirst("]"))
        .replaceFirst("[[$1]]");
  }
}
