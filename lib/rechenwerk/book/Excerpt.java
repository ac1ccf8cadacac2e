package rechenwerk.book;

import java.util.List;

/** The start of a cell's output, set off below a message. */
final class Excerpt {
  private static final int SHOWN_LINES = 20;

  private Excerpt() {}

  static String of(String text) {
    List<String> lines = text.lines().limit(SHOWN_LINES + 1).toList();
    StringBuilder excerpt = new StringBuilder();
    for (int index = 0; index < lines.size(); index++) {
      excerpt.append("\n  | ").append(index < SHOWN_LINES ? lines.get(index) : "...");
    }
    return excerpt.toString();
  }
}
