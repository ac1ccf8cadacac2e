package rechenwerk.ps440;

import java.util.Optional;

/** The binary operators with their priorities (I 7.2.4.2, 7.2.7). */
enum BinaryOperator {
  ADD(TokenKind.ADD, Priority.ADDING),
  SUBTRACT(TokenKind.SUBTRACT, Priority.ADDING),
  FLOAT_ADD(TokenKind.FLOAT_ADD, Priority.ADDING),
  FLOAT_SUBTRACT(TokenKind.FLOAT_SUBTRACT, Priority.ADDING),
  VEL(TokenKind.VEL, Priority.ADDING),
  AUT(TokenKind.AUT, Priority.ADDING),
  MULTIPLY(TokenKind.MULTIPLY, Priority.MULTIPLYING),
  DIVIDE(TokenKind.DIVIDE, Priority.MULTIPLYING),
  MOD(TokenKind.MOD, Priority.MULTIPLYING),
  DMOD(TokenKind.DMOD, Priority.MULTIPLYING),
  FLOAT_MULTIPLY(TokenKind.FLOAT_MULTIPLY, Priority.MULTIPLYING),
  FLOAT_MULTIPLY_LONG(TokenKind.FLOAT_MULTIPLY_LONG, Priority.MULTIPLYING),
  FLOAT_DIVIDE(TokenKind.FLOAT_DIVIDE, Priority.MULTIPLYING),
  ET(TokenKind.ET, Priority.MULTIPLYING),
  LEFT(TokenKind.LEFT, Priority.SHIFTING),
  RIGHT(TokenKind.RIGHT, Priority.SHIFTING),
  LEFTC(TokenKind.LEFTC, Priority.SHIFTING),
  RIGHTC(TokenKind.RIGHTC, Priority.SHIFTING);

  enum Priority {
    ADDING,
    MULTIPLYING,
    SHIFTING
  }

  private final TokenKind token;
  private final Priority priority;

  BinaryOperator(TokenKind token, Priority priority) {
    this.token = token;
    this.priority = priority;
  }

  static Optional<BinaryOperator> of(TokenKind kind, Priority priority) {
    for (BinaryOperator operator : values()) {
      if (operator.token == kind && operator.priority == priority) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  /** The operator that an increment applies (I 7.2.1). */
  static Optional<BinaryOperator> ofIncrement(TokenKind kind) {
    return switch (kind) {
      case INCREASE -> Optional.of(ADD);
      case DECREASE -> Optional.of(SUBTRACT);
      case FLOAT_INCREASE -> Optional.of(FLOAT_ADD);
      case FLOAT_DECREASE -> Optional.of(FLOAT_SUBTRACT);
      default -> Optional.empty();
    };
  }

  boolean isFixedSum() {
    return this == ADD || this == SUBTRACT;
  }

  boolean isShift() {
    return priority == Priority.SHIFTING;
  }

  String spelling() {
    return token.spelling();
  }
}
