package rechenwerk.pearl;

import rechenwerk.periphery.Names;

/**
 * A basic element of the language (1-2). Keywords are not reserved, so they are names here.
 *
 * @param text in upper case; for a string its characters, and for a bit string its binary digits
 * @param width the number of columns that it takes
 */
record Token(Kind kind, String text, Position position, int width) {
  enum Kind {
    NAME,
    INTEGER,
    RATIONAL,
    CHARACTERS,
    BITS,
    /** A special character, {@code **}, {@code //}, or an arrow in its plainest spelling. */
    SIGN,
    /** Something that the scanner has already complained about. */
    FAULTY,
    END_OF_FILE
  }

  /** Whether this is a given word or sign. */
  boolean is(String spelling) {
    return (kind == Kind.NAME || kind == Kind.SIGN) && text.equals(spelling);
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  /** The part of a name that tells it from others. */
  String key() {
    return Names.significant(text);
  }

  /** The place just behind the token. */
  Position end() {
    return new Position(position.line(), position.row(), position.column() + width);
  }

  @Override
  public String toString() {
    return text;
  }
}
