package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rechenwerk.core.Limits;
import rechenwerk.pearl.Expression.Reference;

/** Parses expressions by the priorities and the order of 3-1.3. */
final class ExpressionParser {
  /** Bounds the depth of a tree, which later phases walk by recursion. */
  private static final int MOST_OPERATORS = 500;

  private static final List<String> FOREIGN_RELATIONS = List.of("=", "<", ">", "<-");

  private static final List<String> WORDS_AFTER_EXPRESSION =
      List.of(
          "THEN",
          "BY",
          "TO",
          "REPEAT",
          "AFTER",
          "ALL",
          "UNTIL",
          "DURING",
          "ACTIVATE",
          "CONTINUE",
          "RESUME",
          "UPON");

  private final Tokens tokens;
  private final ConstantParser constants;
  private int operators;

  /** The operators whose right operand has not ended yet. */
  private int waiting;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
    this.constants = new ConstantParser(tokens);
  }

  /** An expression that is not part of another. */
  Expression expression() {
    operators = 0;
    waiting = 0;
    return whole();
  }

  /** A name, with expressions in brackets if they follow. */
  Reference reference() {
    return new Reference(tokens.name(), tokens.optionalList(this::expression));
  }

  private Expression whole() {
    Expression result = continued(atMonadic() ? monadic() : power(), Operator.LOOSEST);
    if (atNot()) {
      throw tokens.mistake(SyntaxProblem.MONADIC_AFTER_OPERAND);
    }
    if (FOREIGN_RELATIONS.stream().anyMatch(tokens::at)) {
      throw tokens.mistake(SyntaxProblem.RELATION);
    }
    return result;
  }

  /** Adds to an operand all operators up to a priority, from left to right. */
  private Expression continued(Expression first, int loosest) {
    Expression left = first;
    Optional<Operator> operator = Operator.of(tokens.peek());
    while (operator.isPresent() && operator.get().priority() <= loosest) {
      Token at = takeOperator();
      int tighter = operator.get().priority() - 1;
      Expression right = rightOperand(() -> continued(power(), tighter));
      left = new Expression.Dyadic(at, operator.get(), left, right);
      operator = Operator.of(tokens.peek());
    }
    return left;
  }

  /** Priority 1 goes from right to left, so -A**B is -(A**B). */
  private Expression monadic() {
    return new Expression.Monadic(takeOperator(), rightOperand(this::power));
  }

  private Expression power() {
    Expression base = operand();
    if (!tokens.at("**")) {
      return base;
    }
    return new Expression.Dyadic(takeOperator(), Operator.POWER, base, rightOperand(this::power));
  }

  private Expression operand() {
    if (atMonadic()) {
      throw tokens.mistake(SyntaxProblem.MONADIC_AFTER_OPERATOR, tokens.peek());
    }
    if (tokens.at("(")) {
      return new Expression.Bracketed(tokens.peek(), tokens.bracketed(this::whole));
    }
    if (tokens.peek().isName()) {
      return new Reference(tokens.take(), tokens.optionalList(this::whole));
    }
    if (!ConstantParser.starts(tokens.peek())) {
      throw tokens.mistake(SyntaxProblem.OPERAND);
    }
    return constants.literal();
  }

  private boolean atMonadic() {
    return tokens.at("+") || tokens.at("-") || atNot();
  }

  /** NOT is the operator if an operand follows, and otherwise a name. */
  private boolean atNot() {
    Token following = tokens.peek(1);
    if (!tokens.at("NOT") || tokens.notIsDeclared() && mayFollowOperand(following)) {
      return false;
    }
    return following.isName() || following.is("(") || ConstantParser.starts(following);
  }

  private static boolean mayFollowOperand(Token word) {
    return Operator.of(word).isPresent() || WORDS_AFTER_EXPRESSION.stream().anyMatch(word::is);
  }

  private Expression rightOperand(Supplier<Expression> parser) {
    if (++waiting > Limits.NESTING) {
      throw new Tokens.TooDeep();
    }
    Expression operand = parser.get();
    waiting--;
    return operand;
  }

  private Token takeOperator() {
    if (++operators > MOST_OPERATORS) {
      throw tokens.mistake(SyntaxProblem.TOO_LONG, MOST_OPERATORS);
    }
    return tokens.take();
  }
}
