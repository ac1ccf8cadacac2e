package rechenwerk.stage2;

import rechenwerk.core.Abort;
import rechenwerk.core.Meter;
import rechenwerk.core.SourceLine;

/** The twelve special characters, in the order of the flag line (2.3.2.2). */
record Flags(
    int sourceEnd,
    int placeholder,
    int bodyEnd,
    int escape,
    int zero,
    int blank,
    int open,
    int plus,
    int minus,
    int times,
    int divide,
    int close) {

  private static final int COUNT = 12;
  private static final int ZERO_COLUMN = 5;
  private static final String EXAMPLE = "$!$!0 (+-*/)";

  /** Reads the flag line. Whatever follows the twelfth character is a comment. */
  static Flags parse(SourceLine line) {
    Text text = Text.of(line.text());
    if (text.length() < COUNT) {
      String message = "a deck starts with a flag line of 12 characters, such as " + EXAMPLE;
      throw new Abort(line.error(text.length() + 1, message));
    }
    int zero = text.at(ZERO_COLUMN - 1);
    if (zero < ' ' || zero + 9 >= Character.MIN_SURROGATE) {
      String message = "the fifth character of the flag line is the digit zero, as in " + EXAMPLE;
      throw new Abort(line.error(ZERO_COLUMN, message));
    }
    return new Flags(
        text.at(0),
        text.at(1),
        text.at(2),
        text.at(3),
        zero,
        text.at(5),
        text.at(6),
        text.at(7),
        text.at(8),
        text.at(9),
        text.at(10),
        text.at(11));
  }

  /** The value of a character as a digit; outside 0 to 9 if it is none. */
  int valueOf(int character) {
    return character - zero;
  }

  boolean isDigit(int character) {
    return character >= zero && character <= zero + 9;
  }

  /** A number, written with this deck's digits and minus sign. */
  Text numeral(long number) {
    String decimal = Long.toString(number);
    int[] characters = new int[decimal.length()];
    for (int index = 0; index < characters.length; index++) {
      char character = decimal.charAt(index);
      characters[index] = character == '-' ? minus : character - '0' + zero;
    }
    return new Text(characters, characters.length);
  }

  /**
   * The end of the shortest balanced string that starts at {@code start} (rule 5 of 2.3.1.1): one
   * character, or a whole parenthesis. It is {@code start} itself if there is no such string.
   */
  int endOfBalanced(Text text, int start, Meter meter) {
    int depth = 0;
    int end = start;
    do {
      if (end == text.length()) {
        meter.spend(end - start);
        return start;
      }
      int character = text.at(end++);
      if (character == close) {
        depth--;
      } else if (character == open) {
        depth++;
      }
    } while (depth > 0);
    meter.spend(end - start);
    return depth == 0 ? end : start;
  }
}
