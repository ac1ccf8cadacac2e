package rechenwerk.ps440;

import java.util.Optional;

/** The comparison operators (II 5.5.1). */
enum Relation {
  EQUAL(TokenKind.EQUAL, "EQUAL"),
  NOT_EQUAL(TokenKind.NOT_EQUAL, "NOTEQUAL"),
  LESS(TokenKind.LESS, "LESS"),
  LESS_OR_EQUAL(TokenKind.LESS_OR_EQUAL, "NOTGREATER"),
  GREATER(TokenKind.GREATER, "GREATER"),
  GREATER_OR_EQUAL(TokenKind.GREATER_OR_EQUAL, "NOTLESS");

  private final TokenKind symbol;

  /** Part II alone has these words, and so they are not reserved. */
  private final String word;

  Relation(TokenKind symbol, String word) {
    this.symbol = symbol;
    this.word = word;
  }

  static Optional<Relation> of(Token token) {
    for (Relation relation : values()) {
      if (token.is(relation.symbol) || token.isWord() && token.text().equals(relation.word)) {
        return Optional.of(relation);
      }
    }
    return Optional.empty();
  }

  Relation negated() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case GREATER -> LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> LESS;
    };
  }

  /** The relation that says the same of the operands in the other order. */
  Relation mirrored() {
    return switch (this) {
      case EQUAL, NOT_EQUAL -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
    };
  }
}
