package rechenwerk.geasm;

/** The operators of 2.2.6, in the order in which SYSARITH gives their signs. */
enum Operator {
  ADD,
  SUBTRACT,
  DIVIDE,
  MULTIPLY,
  AND,
  OR;

  /** Throws an {@link ArithmeticException} past 64 bits. */
  long apply(long left, long right) {
    return switch (this) {
      case ADD -> Math.addExact(left, right);
      case SUBTRACT -> Math.subtractExact(left, right);
      case DIVIDE -> right == -1 ? Math.negateExact(left) : left / right;
      case MULTIPLY -> Math.multiplyExact(left, right);
      case AND -> left & right;
      case OR -> left | right;
    };
  }
}
