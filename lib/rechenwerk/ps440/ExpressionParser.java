package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rechenwerk.ps440.BinaryOperator.Priority;

/** Parses operators by their priorities (I 7.2.7), from the assignment down to the shifts. */
final class ExpressionParser {
  private static final int LAST_TYPE = 3;
  private static final int LAST_BIT = 48;
  private static final int LAST_LIGHT = 8;

  private final Parser parser;
  private final Tokens tokens;

  ExpressionParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** An expression or a condition. */
  Expression expression() {
    return assignmentTo(disjunction());
  }

  /** An expression that stops at a comparison, AND or OR. */
  Expression value() {
    return assignmentTo(formula());
  }

  Expression formula() {
    return parser.macros.afterOperand(sum(), Macro.Category.EXPR);
  }

  private Expression assignmentTo(Expression target) {
    Optional<BinaryOperator> increment = BinaryOperator.ofIncrement(tokens.peek().kind());
    if (increment.isEmpty() && !tokens.at(TokenKind.BECOMES)) {
      return target;
    }
    tokens.take();
    return new Expression.Assignment(
        target.position(), target, increment, tokens.nested(this::value));
  }

  private Expression disjunction() {
    Expression left = conjunction();
    while (tokens.at(TokenKind.OR)) {
      left = new Expression.Or(tokens.take().position(), left, conjunction());
    }
    return left;
  }

  private Expression conjunction() {
    Expression left = negation();
    while (tokens.at(TokenKind.AND)) {
      left = new Expression.And(tokens.take().position(), left, negation());
    }
    return left;
  }

  private Expression negation() {
    if (tokens.at(TokenKind.NOT)) {
      return new Expression.Not(tokens.take().position(), tokens.nested(this::negation));
    }
    Optional<Indicator> indicator = Indicator.of(tokens.peek().kind());
    if (indicator.isPresent()) {
      return test(tokens.take().position(), indicator.get());
    }
    Expression left = formula();
    Optional<Relation> relation = Relation.of(tokens.peek());
    if (relation.isEmpty() || parser.keywords.contains(tokens.peek())) {
      return left;
    }
    return new Expression.Comparison(tokens.take().position(), relation.get(), left, formula());
  }

  private Expression test(Position start, Indicator indicator) {
    return switch (indicator) {
      case TYPE ->
          new Expression.WordTest(start, indicator, number("a type", 0, LAST_TYPE), value());
      case BIT -> new Expression.WordTest(start, indicator, number("a bit", 1, LAST_BIT), value());
      case LIGHTS, LIGHTS_CLEARED, SWITCHES ->
          new Expression.MachineTest(start, indicator, lights());
      default -> new Expression.MachineTest(start, indicator, List.of());
    };
  }

  private List<WholeNumber> lights() {
    List<WholeNumber> lights = new ArrayList<>();
    do {
      lights.add(number("a light or switch", 1, LAST_LIGHT));
    } while (parser.constants.mayBeNumber(tokens.peek(1)) && tokens.skip(TokenKind.COMMA));
    return lights;
  }

  private WholeNumber number(String what, int least, int most) {
    return parser.constants.wholeNumber("the number of " + what, least, most);
  }

  /** A sign applies to the whole first term (I 7.1.4). */
  private Expression sum() {
    Optional<UnaryOperator> sign =
        UnaryOperator.of(tokens.peek().kind()).filter(UnaryOperator::isSign);
    Expression first =
        sign.isPresent()
            ? new Expression.Unary(tokens.take().position(), sign.get(), term())
            : term();
    return chain(first, Priority.ADDING, this::term);
  }

  private Expression term() {
    return chain(factor(), Priority.MULTIPLYING, this::factor);
  }

  private Expression factor() {
    return chain(parser.operands.primary(), Priority.SHIFTING, parser.operands::primary);
  }

  private Expression chain(Expression first, Priority priority, Supplier<Expression> operand) {
    Expression left = first;
    Optional<BinaryOperator> operator = BinaryOperator.of(tokens.peek().kind(), priority);
    while (operator.isPresent()) {
      left = new Expression.Binary(tokens.take().position(), operator.get(), left, operand.get());
      operator = BinaryOperator.of(tokens.peek().kind(), priority);
    }
    return left;
  }
}
