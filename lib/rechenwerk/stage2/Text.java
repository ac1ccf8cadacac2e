package rechenwerk.stage2;

import java.util.Arrays;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.TextOutput;

/**
 * A run of characters within an array that belongs to someone else. A parameter is such a view of
 * the calling line, so a call copies nothing; {@link #copy} makes a text that outlives its line.
 */
final class Text {
  /** The {@link #following} character of a text that ends its line. */
  static final int NOTHING = -1;

  /** The filter that catches every character. */
  static final long ANY_CHARACTER = -1;

  static final Text EMPTY = of("");

  private final int[] characters;
  private final int start;
  private final int length;
  private final int following;

  /** The first {@code length} characters of the array. */
  Text(int[] characters, int length) {
    this(characters, 0, length, NOTHING);
  }

  private Text(int[] characters, int start, int length, int following) {
    this.characters = characters;
    this.start = start;
    this.length = length;
    this.following = following;
  }

  static Text of(String string) {
    int[] characters = new int[string.codePointCount(0, string.length())];
    int offset = 0;
    for (int index = 0; index < characters.length; index++) {
      characters[index] = string.codePointAt(offset);
      offset += Character.charCount(characters[index]);
    }
    return new Text(characters, characters.length);
  }

  /**
   * A filter that catches this character, and all that equal it modulo 64. Filters are joined with
   * {@code |}.
   */
  static long filterOf(int character) {
    return 1L << character;
  }

  int length() {
    return length;
  }

  boolean isEmpty() {
    return length == 0;
  }

  int at(int index) {
    return characters[start + index];
  }

  /** The character after this text in the line that it was cut from (2.3.2.5 c). */
  int following() {
    return following;
  }

  Text slice(int from, int to) {
    return new Text(characters, start + from, to - from, to < length ? at(to) : following);
  }

  /** The part before the first {@code flag}; all of it if there is none. */
  Text before(int flag) {
    int end = 0;
    while (end < length && at(end) != flag) {
      end++;
    }
    return slice(0, end);
  }

  /** The first index from this one on whose character the filter catches, or else the length. */
  int find(long filter, int from) {
    int index = start + from;
    int end = start + length;
    while (index < end && (filter & filterOf(characters[index])) == 0) {
      index++;
    }
    return index - start;
  }

  boolean isAscii() {
    int bitsSeen = 0;
    for (int index = start; index < start + length; index++) {
      bitsSeen |= characters[index];
    }
    return bitsSeen < 0x80;
  }

  boolean contains(int character) {
    return before(character).length < length;
  }

  boolean startsWith(Text prefix) {
    int shared = 0;
    while (shared < length && shared < prefix.length && at(shared) == prefix.at(shared)) {
      shared++;
    }
    return shared == prefix.length;
  }

  boolean sameAs(Text other) {
    return length == other.length && startsWith(other);
  }

  Text copy() {
    return new Text(Arrays.copyOfRange(characters, start, start + length), length);
  }

  /** Copies the characters, and returns the offset after them. */
  int copyInto(int[] target, int offset) {
    System.arraycopy(characters, start, target, offset, length);
    return offset + length;
  }

  void printTo(TextOutput output) {
    output.print(characters, start, start + length);
  }

  /** This text as a message shows it. */
  String quoted() {
    return Diagnostic.quote(toString());
  }

  @Override
  public String toString() {
    return new String(characters, start, length);
  }
}
