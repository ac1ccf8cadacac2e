package rechenwerk.ps440;

import java.util.List;
import java.util.OptionalLong;

/** Checks expressions, and gives every operand the size that its operator takes (I 7.2.4). */
final class ValueChecker {
  private static final Value HARMLESS = Value.Constant.of(Size.SHORT, 1);
  private static final int LONGEST_SHIFT = 127;

  private final Checker checker;

  ValueChecker(Checker checker) {
    this.checker = checker;
  }

  Value value(Expression expression) {
    return checker.node(
        expression.position(),
        () -> checker.expansions.substituting(expression, this::withResult),
        HARMLESS);
  }

  /** A value for a variable of this size. */
  Value value(Expression expression, Size size) {
    Value value = value(expression);
    Value resized = Conversions.resize(value, size);
    OptionalLong number = Value.numberOf(value);
    if (size == Size.SHORT
        && number.isPresent()
        && expression instanceof Expression.Constant written
        && written.literal() instanceof Literal.Whole
        && !number.equals(Value.numberOf(resized))) {
      checker.warning(expression.position(), "this number does not fit a half word, and is cut");
    }
    if (size != value.size() && Operators.isFloatingConstant(value)) {
      checker.warning(
          expression.position(),
          "a floating-point number is not converted to " + size + " by filling up or cutting");
    }
    return resized;
  }

  /** An expression that is a statement, and so needs no result. */
  Value effect(Expression expression) {
    return expression instanceof Expression.InstructionCall call
        ? new InstructionChecker(checker).call(call)
        : value(expression);
  }

  private Value withResult(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant(constant);
    }
    if (expression instanceof Expression.Unary unary) {
      return new Operators(checker, unary.position())
          .unary(unary.operator(), value(unary.operand()));
    }
    if (expression instanceof Expression.Binary binary) {
      return binary(binary);
    }
    if (expression instanceof Expression.Assignment assignment) {
      return assignment(assignment);
    }
    if (expression instanceof Expression.Reference reference) {
      return new Value.Reference(
          checker.expansions.substituting(reference.target(), this::addressOf));
    }
    if (expression instanceof Expression.ListReference reference) {
      return new Value.Reference(listAddress(reference.list()));
    }
    if (expression instanceof Expression.InstructionCall call) {
      return new InstructionChecker(checker).withResult(call);
    }
    if (expression instanceof Expression.MacroCall call
        && call.macro().result() == Macro.Category.EXPR) {
      return new MacroResults(checker).value(call);
    }
    if (ConditionChecker.isCondition(expression)) {
      throw new Rejection(
          expression.position(), "a condition has no value (II 5.5); an assignment is written :=");
    }
    return new Value.Content(checker.places.data(expression));
  }

  /** A macro's parameter after REF may turn out to be a constant. */
  private Address addressOf(Expression target) {
    if (target instanceof Expression.Constant constant) {
      return listAddress(new ConstantList.Single(constant.position(), false, constant));
    }
    return checker.places.addressOf(target);
  }

  private Address listAddress(ConstantList list) {
    return Address.of(new Address.Pooled(checker.lists.anonymous(list)));
  }

  private Value constant(Expression.Constant constant) {
    Size size = constant.size().orElse(Size.FULL);
    List<Datum> data = Encodings.encode(constant.literal(), size, constant.position());
    if (Datum.halfWords(data) > size.halfWords()) {
      checker.warning(
          constant.position(),
          "only as much of this string counts as fits "
              + size
              + " (I 7.2.3); REF gives its address");
    }
    return Encodings.firstOf(data, size);
  }

  private Value binary(Expression.Binary binary) {
    Value left = value(binary.left());
    Value right = value(binary.right());
    if (!binary.operator().isShift()) {
      return new Operators(checker, binary.position()).binary(binary.operator(), left, right);
    }
    Address count = new IndexSums(Address.ZERO, binary.position()).add(right).address();
    if (count.isStatic() && (count.offset() < 0 || count.offset() > LONGEST_SHIFT)) {
      throw new Rejection(binary.position(), "a shift goes 0 to 127 places (I 7.2.4.2)");
    }
    Size size = left.size().orLonger(Size.FULL);
    return new Value.Shift(
        size, binary.operator(), Conversions.resize(left, size), count.distant());
  }

  private Value assignment(Expression.Assignment assignment) {
    Place target;
    try {
      target = checker.places.variable(assignment.target());
    } catch (Rejection rejection) {
      value(assignment.value());
      throw rejection;
    }
    if (assignment.operator().isEmpty()) {
      return new Value.Assignment(target, value(assignment.value(), target.size()));
    }
    BinaryOperator operator = assignment.operator().get();
    Value amount = value(assignment.value());
    // The sum is built later; here it only has to pass the checks of its operator.
    new Operators(checker, assignment.position())
        .binary(operator, new Value.Content(target), amount);
    return new Value.Increment(target, operator, amount);
  }
}
