package rechenwerk.ps440;

import java.util.Optional;
import rechenwerk.core.Diagnostic;

/**
 * A basic symbol.
 *
 * @param text a name in upper case, a TAS sequence with its line feeds, or else the spelling
 * @param literal present in a token of the kind {@code VALUE}
 */
record Token(TokenKind kind, String text, Position position, Optional<Literal> literal) {
  Token(TokenKind kind, String text, Position position) {
    this(kind, text, position, Optional.empty());
  }

  static Token of(Literal literal, Position position) {
    return new Token(TokenKind.VALUE, "", position, Optional.of(literal));
  }

  boolean is(TokenKind other) {
    return kind == other;
  }

  /** Whether this is a name or a new keyword, in either of its forms (I 3.2.2). */
  boolean isWord() {
    return kind == TokenKind.NAME || kind == TokenKind.QUOTED_NAME;
  }

  /** What a message calls this token. */
  String description() {
    return switch (kind) {
      case VALUE -> "a constant";
      case TAS_SEQUENCE -> "a TAS sequence";
      case END_OF_FILE -> "the end of the file";
      default -> Diagnostic.quote(text);
    };
  }
}
