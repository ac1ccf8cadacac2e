package rechenwerk.ps440;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks the count of a loop, and supplies what was left out (I 6.2.3, II 7.3). */
final class CountChecker {
  private final Checker checker;

  CountChecker(Checker checker) {
    this.checker = checker;
  }

  /** Whether the loop keeps its counter, its step or its limit in &amp;HILF&amp;. */
  static boolean usesWorkspace(Action.Count count) {
    return count.variable().isEmpty()
        || !(count.by() instanceof Value.Constant)
        || count.to().filter(limit -> !(limit instanceof Value.Constant)).isPresent();
  }

  /** The count, or nothing if its variable is faulty. */
  Optional<Action.Count> count(Statement.Count count) {
    try {
      Optional<Place> variable = count.variable().map(this::variable);
      if (variable.isEmpty()) {
        return Optional.of(hidden(count));
      }
      Size size = variable.get().size();
      Function<Expression, Value> check = expression -> checker.values.value(expression, size);
      Action.Count checked =
          complete(
              variable,
              size,
              count.from().map(check),
              count.by().map(check),
              count.to().map(check));
      if (Operators.isFloatingConstant(checked.from())
          || Operators.isFloatingConstant(checked.by())) {
        checker.warning(
            count.variable().get().position(),
            "a loop counts in fixed point (I 5.4.4); use WHILE and ++:=");
      }
      return Optional.of(checked);
    } catch (Rejection rejection) {
      checker.error(rejection);
      return Optional.empty();
    }
  }

  private Place variable(Expression designation) {
    Place place = checker.places.variable(designation);
    if (place.size() == Size.LONG) {
      throw new Rejection(
          designation.position(), "a loop compares its variable, so it cannot be LONG (I 7.2.6.1)");
    }
    return place;
  }

  /** The compiler's own counter is SHORT, unless a constant asks for more. */
  private Action.Count hidden(Statement.Count count) {
    Optional<Value> from = count.from().map(checker.values::value);
    Optional<Value> by = count.by().map(checker.values::value);
    Optional<Value> to = count.to().map(checker.values::value);
    boolean large =
        Stream.of(from, by, to)
            .flatMap(Optional::stream)
            .anyMatch(value -> Math.abs(Value.numberOf(value).orElse(0)) > Address.LARGEST);
    return complete(Optional.empty(), large ? Size.FULL : Size.SHORT, from, by, to);
  }

  private static Action.Count complete(
      Optional<Place> variable,
      Size size,
      Optional<Value> from,
      Optional<Value> by,
      Optional<Value> to) {
    return new Action.Count(
        variable,
        size,
        Conversions.resize(from.orElse(Value.Constant.of(size, 0)), size),
        Conversions.resize(by.orElse(Value.Constant.of(size, 1)), size),
        to.map(limit -> Conversions.resize(limit, size)));
  }
}
