package rechenwerk.syntab;

import java.util.Map;
import rechenwerk.core.SourceText;

/** The disjoint sets into which a command language divides its characters (3.2). */
final class CharacterClasses {
  /** The tables hold a character in a byte (4.1.1). */
  static final int CHARACTERS = 256;

  /** The sets Z, B, L, T, S, O and R, and what does not fit a byte. */
  enum Kind {
    DIGIT,
    LETTER,
    BLANK,
    SEPARATOR,
    DELIMITER,
    CONNECTOR,
    OTHER,
    FOREIGN;

    /** The appendix: a word goes on with b, s, z and r. */
    boolean continuesWord() {
      return this == LETTER || this == DIGIT || this == DELIMITER || this == OTHER;
    }

    boolean endsOperand() {
      return this == BLANK || this == SEPARATOR;
    }
  }

  private final Kind[] kinds = new Kind[CHARACTERS];
  private final char[] folded = new char[CHARACTERS];

  /** Blanks and the letters A to Z are fixed; the map assigns any of the others. */
  CharacterClasses(Map<Character, Kind> assigned) {
    for (char character = 0; character < CHARACTERS; character++) {
      folded[character] = foldWithinByte(character);
      kinds[character] = assigned.getOrDefault(folded[character], fixedKind(folded[character]));
    }
  }

  /** The kind of a folded character that no definition has assigned. */
  static Kind fixedKind(char character) {
    if (character >= '0' && character <= '9') {
      return Kind.DIGIT;
    }
    if (character >= 'A' && character <= 'Z') {
      return Kind.LETTER;
    }
    if (character == ' ' || character == '\t') {
      return Kind.BLANK;
    }
    return character < CHARACTERS ? Kind.OTHER : Kind.FOREIGN;
  }

  /** As {@link SourceText#fold}, but a character that fits a byte still does. */
  static char foldWithinByte(char character) {
    int upper = SourceText.fold(character);
    return upper < CHARACTERS ? (char) upper : character;
  }

  char fold(char character) {
    return character < CHARACTERS ? folded[character] : foldWithinByte(character);
  }

  Kind kindOf(char character) {
    return character < CHARACTERS ? kinds[character] : fixedKind(foldWithinByte(character));
  }

  /** The members of a set, in the order of their codes. */
  String members(Kind kind) {
    StringBuilder members = new StringBuilder();
    for (char character = 0; character < CHARACTERS; character++) {
      if (kinds[character] == kind && folded[character] == character) {
        members.append(character);
      }
    }
    return members.toString();
  }
}
