package rechenwerk.tas;

import rechenwerk.core.Diagnostic;

/**
 * A symbol of TAS.
 *
 * @param text in upper case; of a hexadecimal constant or a string, what stands between the quotes;
 *     of a faulty token, the message
 */
record Token(Kind kind, String text, Place place, Gap gap) {
  enum Kind {
    NAME,
    /** Whatever begins with a digit: 12, 1.5E3, but also 2R and the specification 1HG. */
    NUMBER,
    HEXADECIMAL,
    STRING,
    SYMBOL,
    /** A comma, a semicolon or a comment. */
    SEPARATOR,
    FAULTY,
    END
  }

  /** What lies between a token and the one before it. */
  enum Gap {
    NONE,
    BLANK,
    NEW_LINE
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isSign() {
    return is("+") || is("-");
  }

  /** Whether it is a run of letters and digits, as a specification is. */
  boolean isWord() {
    return kind == Kind.NAME || kind == Kind.NUMBER;
  }

  String quoted() {
    return Diagnostic.quote(text);
  }

  Rejection reject(String message) {
    return new Rejection(place, message);
  }

  /** Says what should stand here, unless the token has a fault of its own to tell. */
  Rejection unexpected(String expected) {
    String found =
        switch (kind) {
          case STRING -> "a string";
          case SEPARATOR -> "the end of the unit";
          case END -> "the end of the text";
          default -> quoted();
        };
    return reject(kind == Kind.FAULTY ? text : "expected " + expected + ", but found " + found);
  }
}
