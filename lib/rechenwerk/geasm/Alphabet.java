package rechenwerk.geasm;

import java.util.Map;
import java.util.Optional;

/**
 * The classes of characters (2.2.1). They stay disjoint because the three special delimiters go
 * before the operators, and those before the alphanumeric characters.
 */
final class Alphabet {
  private static final int NONE = -1;
  private static final int ASCII = 128;
  private static final String USUAL_SIGNS = Variable.SYSARITH.preset();

  /** The place in SYSARITH of the sign that takes a character's code. */
  private static final int CODE_PLACE = USUAL_SIGNS.indexOf('"');

  private final int label;
  private final int comment;
  private final int assignment;
  private final int counter;
  private final String letters;
  private final String quotes;
  private final int[] signs;
  private final boolean[] alphanumeric = new boolean[ASCII];

  Alphabet(Map<Variable, String> values) {
    label = values.get(Variable.SYSLABBGR).codePointAt(0);
    comment = values.get(Variable.SYSCOMBGR).codePointAt(0);
    assignment = values.get(Variable.SYSZUWEIS).codePointAt(0);
    counter = values.get(Variable.SYSPCHAR).codePointAt(0);
    letters = values.get(Variable.SYSCHAR) + values.get(Variable.SYSZAHL);
    quotes = values.get(Variable.SYSQUOTE);
    signs = signsOf(values.get(Variable.SYSARITH));
    checkDelimiters();
    for (int character = 0; character < ASCII; character++) {
      alphanumeric[character] = isLeftToNames(character);
    }
  }

  int label() {
    return label;
  }

  int comment() {
    return comment;
  }

  int assignment() {
    return assignment;
  }

  int counter() {
    return counter;
  }

  boolean isAlphanumeric(int character) {
    return character >= ASCII
        ? isLeftToNames(character)
        : character >= 0 && alphanumeric[character];
  }

  boolean isQuote(int character) {
    return quotes.indexOf(character) >= 0;
  }

  /** Whether this is the sign that takes the code of the character after it. */
  boolean isCodeSign(int character) {
    return placeOf(character) == CODE_PLACE;
  }

  /** The operation of a sign. The eighth place of SYSARITH is a second plus. */
  Optional<Operator> operator(int character) {
    int place = placeOf(character);
    if (place == NONE || place == CODE_PLACE) {
      return Optional.empty();
    }
    return Optional.of(place > CODE_PLACE ? Operator.ADD : Operator.values()[place]);
  }

  private int placeOf(int character) {
    for (int place = 0; place < signs.length; place++) {
      if (signs[place] == character) {
        return isSpecial(character) ? NONE : place;
      }
    }
    return NONE;
  }

  private boolean isSpecial(int character) {
    return character == label || character == comment || character == assignment;
  }

  private boolean isLeftToNames(int character) {
    return letters.indexOf(character) >= 0 && !isSpecial(character) && placeOf(character) == NONE;
  }

  private void checkDelimiters() {
    if (label == comment || label == assignment || comment == assignment) {
      throw new IllegalArgumentException("SYSLABBGR, SYSCOMBGR and SYSZUWEIS must all differ");
    }
    for (int delimiter : new int[] {label, comment, assignment}) {
      if (Character.isLetterOrDigit(delimiter)) {
        throw new IllegalArgumentException("a letter or digit cannot be a delimiter");
      }
    }
  }

  /**
   * Eight signs count by their places (5.1). The example of 2.2.1.1 gives fewer, and there each
   * keeps its usual meaning, with {@code !} for or.
   */
  private static int[] signsOf(String given) {
    int[] written = given.codePoints().toArray();
    if (written.length == USUAL_SIGNS.length()) {
      return written;
    }
    int[] placed = new int[USUAL_SIGNS.length()];
    for (int sign : written) {
      int place = USUAL_SIGNS.indexOf(sign == '!' ? '|' : sign);
      if (place == NONE) {
        throw new IllegalArgumentException(
            "SYSARITH takes eight signs, for the operators " + USUAL_SIGNS + " in this order");
      }
      placed[place] = sign;
    }
    return placed;
  }
}
