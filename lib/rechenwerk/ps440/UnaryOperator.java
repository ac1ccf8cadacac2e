package rechenwerk.ps440;

import java.util.Optional;

/** The signs and the primary operators (I 7.2.4.1). */
enum UnaryOperator {
  PLUS,
  MINUS,
  ABS,
  TK0,
  TK1,
  TK2,
  TK3;

  static Optional<UnaryOperator> of(TokenKind kind) {
    return switch (kind) {
      case ADD -> Optional.of(PLUS);
      case SUBTRACT -> Optional.of(MINUS);
      case ABS -> Optional.of(ABS);
      case TK0 -> Optional.of(TK0);
      case TK1 -> Optional.of(TK1);
      case TK2 -> Optional.of(TK2);
      case TK3 -> Optional.of(TK3);
      default -> Optional.empty();
    };
  }

  boolean isSign() {
    return this == PLUS || this == MINUS;
  }

  boolean setsType() {
    return !isSign() && this != ABS;
  }

  /** The type bits that one of TK0 to TK3 sets. */
  int type() {
    return ordinal() - TK0.ordinal();
  }
}
