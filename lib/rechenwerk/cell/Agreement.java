package rechenwerk.cell;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What counts when output is compared with its approval: every character, with two exceptions. One
 * is how an editor or git saved the file. The other is the line numbers of a chapter, which move
 * whenever prose is added.
 */
public final class Agreement {
  /** The folder of a book's pages. */
  public static final String CHAPTERS = "chapters";

  private static final Pattern CHAPTER_LINE =
      Pattern.compile("(\\b" + CHAPTERS + "/[^:\\n]{1,255}):\\d+");

  private Agreement() {}

  /** The lines of a text, without what does not count. */
  public static List<String> comparable(String text) {
    return text.lines().map(Agreement::withoutLineNumbers).toList();
  }

  /** Whether two results show the same. */
  public static boolean holds(List<Panel> approved, List<Panel> received) {
    return comparable(approved).equals(comparable(received));
  }

  private static List<List<String>> comparable(List<Panel> panels) {
    return panels.stream().map(panel -> comparable(panel.label() + "\n" + panel.text())).toList();
  }

  private static String withoutLineNumbers(String line) {
    if (!line.contains(CHAPTERS)) {
      return line;
    }
    Matcher location = CHAPTER_LINE.matcher(line);
    boolean diagnostic = location.lookingAt();
    String masked = location.replaceAll("$1:LINE");
    return diagnostic ? masked.replaceAll("\\bline \\d+", "line LINE") : masked;
  }
}
