package rechenwerk.pearl;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rechenwerk.pearl.Type.Kind;

/** The dyadic operators, with their priorities (3-1.2.2) and their type tables (3-2). */
enum Operator {
  POWER("**", 1),
  TIMES("*", 2),
  DIVIDE("/", 2),
  RBIT("RBIT", 2),
  LBIT("LBIT", 2),
  CHAR("CHAR", 2),
  PLUS("+", 3),
  MINUS("-", 3),
  JOIN("//", 3),
  SHIFT("SHIFT", 3),
  GT("GT", 4),
  GE("GE", 4),
  LE("LE", 4),
  LT("LT", 4),
  EQ("EQ", 5),
  NE("NE", 5),
  AND("AND", 6),
  OR("OR", 7),
  EXOR("EXOR", 7);

  /** The priority that binds least. */
  static final int LOOSEST = 7;

  private static final Map<String, Operator> BY_SPELLING =
      Arrays.stream(values())
          .collect(
              Collectors.toUnmodifiableMap(operator -> operator.spelling, operator -> operator));

  private final String spelling;
  private final int priority;

  Operator(String spelling, int priority) {
    this.spelling = spelling;
    this.priority = priority;
  }

  static Optional<Operator> of(Token token) {
    return Optional.ofNullable(BY_SPELLING.get(token.text()))
        .filter(operator -> token.is(operator.spelling));
  }

  int priority() {
    return priority;
  }

  boolean compares() {
    return priority == GT.priority || priority == EQ.priority;
  }

  /** Whether the left operand is a position within the right one. */
  boolean selects() {
    return this == RBIT || this == LBIT || this == CHAR;
  }

  /** The type of the result, if the operator takes such operands. */
  Optional<Type> result(Type left, Type right) {
    boolean alike = left.equals(right);
    return switch (this) {
      case POWER, DIVIDE -> provided(alike && left.isNumber(), left);
      case TIMES -> product(left, right);
      case PLUS, MINUS -> sumOrDifference(left, right);
      case GT, GE, LE, LT -> provided(alike && !left.isString(), Type.TRUTH);
      case EQ, NE -> provided(alike, Type.TRUTH);
      case AND, OR, EXOR -> provided(alike && left.is(Kind.BIT), left);
      case JOIN ->
          provided(
              left.isString() && left.is(right.kind()),
              new Type(left.kind(), left.length() + right.length()));
      case RBIT, LBIT -> selection(left, right, Kind.BIT);
      case CHAR -> selection(left, right, Kind.CHARACTER);
      case SHIFT -> provided(left.is(Kind.BIT) && right.is(Kind.FIXED), left);
    };
  }

  private static Optional<Type> product(Type left, Type right) {
    if (left.equals(right)) {
      return provided(left.isNumber(), left);
    }
    return provided(Set.of(left, right).equals(Set.of(Type.FIXED, Type.DURATION)), Type.DURATION);
  }

  private Optional<Type> sumOrDifference(Type left, Type right) {
    if (left.is(Kind.CLOCK) && right.is(Kind.CLOCK)) {
      return provided(this == MINUS, Type.DURATION);
    }
    if (left.equals(right)) {
      return provided(!left.isString(), left);
    }
    boolean times = left.isTime() && right.isTime();
    return provided(times && (this == PLUS || left.is(Kind.CLOCK)), Type.CLOCK);
  }

  private static Optional<Type> selection(Type position, Type string, Kind kind) {
    return provided(position.is(Kind.FIXED) && string.is(kind), new Type(kind, 1));
  }

  private static Optional<Type> provided(boolean condition, Type type) {
    return condition ? Optional.of(type) : Optional.empty();
  }

  @Override
  public String toString() {
    return spelling;
  }
}
