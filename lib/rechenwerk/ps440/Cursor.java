package rechenwerk.ps440;

import java.util.List;
import java.util.function.IntPredicate;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** Walks over the characters of a source. Each line ends in a line feed. */
final class Cursor {
  static final int END = -1;

  private final List<SourceLine> lines;
  private int row;
  private int column;
  private int[] characters;

  /** The source has at least one line. */
  Cursor(List<SourceLine> lines) {
    this.lines = lines;
    this.characters = lines.get(0).text().codePoints().toArray();
  }

  Position position() {
    return new Position(lines.get(row), row, Math.min(column, characters.length) + 1);
  }

  boolean atEnd() {
    return column > characters.length;
  }

  /** A character of the present line as it was typed. */
  int raw(int ahead) {
    if (atEnd()) {
      return END;
    }
    return column + ahead < characters.length ? characters[column + ahead] : '\n';
  }

  /** A character of the present line as it counts outside a string. */
  int peek(int ahead) {
    return atEnd() ? END : SourceText.fold(raw(ahead));
  }

  int peek() {
    return peek(0);
  }

  void advance() {
    column++;
    if (column > characters.length && row + 1 < lines.size()) {
      row++;
      column = 0;
      characters = lines.get(row).text().codePoints().toArray();
    }
  }

  void advance(int count) {
    for (int done = 0; done < count; done++) {
      advance();
    }
  }

  /** Steps over these characters if they come next. */
  boolean skip(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (peek(index) != text.charAt(index)) {
        return false;
      }
    }
    advance(text.length());
    return true;
  }

  /** Takes characters for as long as they pass a test. */
  String takeWhile(IntPredicate test) {
    StringBuilder text = new StringBuilder();
    while (!atEnd() && test.test(peek())) {
      text.appendCodePoint(peek());
      advance();
    }
    return text.toString();
  }

  /** The ampersand counts as a letter (I 3.2.8). */
  static boolean isLetter(int character) {
    return character >= 'A' && character <= 'Z' || character == '&';
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  static boolean isLetterOrDigit(int character) {
    return isLetter(character) || isDigit(character);
  }
}
