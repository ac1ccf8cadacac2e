package rechenwerk.ps440;

import rechenwerk.tr440.Word;

/** The tables of I 7.2.4.1 and 7.2.4.2: which sizes an operator takes, and which it gives. */
final class Operators {
  private final Checker checker;
  private final Position position;

  Operators(Checker checker, Position position) {
    this.checker = checker;
    this.position = position;
  }

  static boolean isFloatingConstant(Value value) {
    return value instanceof Value.Constant constant
        && Word.type(constant.size() == Size.LONG ? constant.high() : constant.low())
            == Word.FLOATING;
  }

  Value unary(UnaryOperator operator, Value operand) {
    if (operator == UnaryOperator.PLUS) {
      return operand;
    }
    if (operator == UnaryOperator.MINUS) {
      return operand instanceof Value.Constant constant
          ? Encodings.negated(constant)
          : new Value.Unary(operand.size(), operator, operand);
    }
    Value word = word(operand, operator.name());
    return operator == UnaryOperator.ABS
        ? new Value.Unary(operand.size(), operator, operand)
        : new Value.Unary(Size.FULL, operator, word);
  }

  Value binary(BinaryOperator operator, Value left, Value right) {
    String name = operator.spelling();
    return switch (operator) {
      case ADD, SUBTRACT -> Conversions.sum(operator, fixed(left, name), fixed(right, name));
      case MULTIPLY -> product(fixed(left, name), fixed(right, name));
      case DIVIDE, MOD, DMOD ->
          new Value.Binary(
              operator == BinaryOperator.DMOD ? Size.LONG : Size.FULL,
              operator,
              Conversions.resize(fixed(left, name), Size.LONG),
              shortened(fixed(right, name), "divisor", "II 5.4.3"));
      case FLOAT_ADD, FLOAT_SUBTRACT, FLOAT_MULTIPLY, FLOAT_DIVIDE ->
          floating(operator, left, right);
      case FLOAT_MULTIPLY_LONG ->
          new Value.Binary(Size.LONG, operator, word(left, name), word(right, name));
      case VEL, AUT, ET ->
          new Value.Binary(Size.FULL, operator, word(left, name), word(right, name));
      case LEFT, RIGHT, LEFTC, RIGHTC -> throw new IllegalArgumentException("a shift: " + name);
    };
  }

  /** An operand that is widened to FULL, but never shortened (I 7.2.4). */
  Value word(Value operand, String user) {
    if (operand.size() == Size.LONG) {
      throw new Rejection(position, user + " takes no LONG operand (I 7.2.4, 7.2.6.1)");
    }
    return Conversions.resize(operand, Size.FULL);
  }

  private Value product(Value left, Value right) {
    if (left.size() == Size.SHORT && right.size() == Size.SHORT) {
      return new Value.Binary(Size.FULL, BinaryOperator.MULTIPLY, left, right);
    }
    return new Value.Binary(
        Size.FULL,
        BinaryOperator.MULTIPLY,
        shortened(left, "factor", "II 5.4.2"),
        shortened(right, "factor", "II 5.4.2"));
  }

  private Value floating(BinaryOperator operator, Value left, Value right) {
    if (left.size() == Size.LONG != (right.size() == Size.LONG)) {
      throw new Rejection(
          position,
          "the operands of "
              + operator.spelling()
              + " must both be FULL or both LONG (II 5.4.4);"
              + " X *** 1.0 makes a FULL number LONG");
    }
    Size size = left.size().orLonger(Size.FULL);
    return new Value.Binary(
        size, operator, Conversions.resize(left, size), Conversions.resize(right, size));
  }

  private Value shortened(Value operand, String role, String section) {
    if (operand.size() == Size.LONG) {
      checker.warning(position, "a LONG " + role + " is cut to its second word (" + section + ")");
    }
    return Conversions.resize(operand, Size.FULL);
  }

  private Value fixed(Value operand, String user) {
    if (isFloatingConstant(operand)) {
      checker.warning(
          position, user + " is fixed-point arithmetic; floating point has ++, --, ** and //");
    }
    return operand;
  }
}
