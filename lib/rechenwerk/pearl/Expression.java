package rechenwerk.pearl;

import java.util.List;

/** An expression as it is written (3-1). */
sealed interface Expression {
  /** Where a message about it points. */
  Token at();

  record Literal(Token at, Constant value) implements Expression {}

  /** A name with indices or actual parameters, if any. Only its declaration tells which. */
  record Reference(Token at, List<Expression> arguments) implements Expression {}

  /** Brackets matter beyond priorities: they make an expression of a variable (6-2.4.2). */
  record Bracketed(Token at, Expression inner) implements Expression {}

  /** The operator is the token: a sign or NOT. */
  record Monadic(Token at, Expression operand) implements Expression {}

  record Dyadic(Token at, Operator operator, Expression left, Expression right)
      implements Expression {}
}
