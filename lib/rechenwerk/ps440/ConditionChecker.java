package rechenwerk.ps440;

import java.util.List;

/** Checks conditions (I 7.2.5, 7.2.6). */
final class ConditionChecker {
  private static final Condition HARMLESS = new Condition.MachineTest(Indicator.ODD, List.of());

  private final Checker checker;
  private boolean asksForAlarms;

  ConditionChecker(Checker checker) {
    this.checker = checker;
  }

  static boolean isCondition(Expression expression) {
    return expression instanceof Expression.Comparison
        || expression instanceof Expression.Not
        || expression instanceof Expression.And
        || expression instanceof Expression.Or
        || expression instanceof Expression.MachineTest
        || expression instanceof Expression.WordTest;
  }

  boolean asksForAlarms() {
    return asksForAlarms;
  }

  Action.Question question(Expression expression) {
    return new Action.Question(
        checker.expansions.origin(expression.position()), condition(expression));
  }

  private Condition condition(Expression expression) {
    return checker.node(
        expression.position(),
        () -> checker.expansions.substituting(expression, this::resolve),
        HARMLESS);
  }

  private Condition resolve(Expression expression) {
    if (expression instanceof Expression.Comparison comparison) {
      return new Condition.Comparison(
          comparison.relation(),
          word(comparison.left(), "a comparison"),
          word(comparison.right(), "a comparison"));
    }
    if (expression instanceof Expression.Not not) {
      return new Condition.Not(condition(not.operand()));
    }
    if (expression instanceof Expression.And and) {
      return Condition.and(condition(and.left()), condition(and.right()));
    }
    if (expression instanceof Expression.Or or) {
      return Condition.or(condition(or.left()), condition(or.right()));
    }
    if (expression instanceof Expression.MachineTest test) {
      asksForAlarms |= test.indicator().isAlarm();
      List<Integer> numbers =
          test.numbers().stream()
              .map(number -> number.valueIn(checker.expansions))
              .distinct()
              .sorted()
              .toList();
      return new Condition.MachineTest(test.indicator(), numbers);
    }
    if (expression instanceof Expression.WordTest test) {
      return new Condition.WordTest(
          test.indicator(),
          test.number().valueIn(checker.expansions),
          word(test.operand(), "a test"));
    }
    boolean setsType = expression instanceof Expression.Unary unary && unary.operator().setsType();
    throw new Rejection(
        expression.position(),
        setsType
            ? "this sets the type; the test has a blank after TK (II 6)"
            : "expected a condition: a comparison or a test");
  }

  private Value word(Expression operand, String user) {
    return new Operators(checker, operand.position()).word(checker.values.value(operand), user);
  }
}
