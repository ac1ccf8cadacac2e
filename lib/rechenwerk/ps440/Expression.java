package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/**
 * A formula, designation (Benennung) or condition as written. They share one tree, since only the
 * meaning of its names tells them apart.
 */
sealed interface Expression {
  Position position();

  record Name(Position position, String name) implements Expression {}

  record RegisterName(Position position, Register register) implements Expression {}

  record Constant(Position position, Optional<Size> size, Literal literal) implements Expression {}

  record Indexed(Position position, Expression base, Expression index) implements Expression {}

  /** {@code SELECTOR OF base}. */
  record Selected(Position position, Name selector, Expression base) implements Expression {}

  /** A value operator, such as {@code FVAL address}. */
  record Dereferenced(Position position, Kind kind, Expression address) implements Expression {}

  record Reference(Position position, Expression target) implements Expression {}

  record ListReference(Position position, ConstantList list) implements Expression {}

  record Unary(Position position, UnaryOperator operator, Expression operand)
      implements Expression {}

  record Binary(Position position, BinaryOperator operator, Expression left, Expression right)
      implements Expression {}

  /** An assignment; with an operator, an increment such as {@code +:=}. */
  record Assignment(
      Position position, Expression target, Optional<BinaryOperator> operator, Expression value)
      implements Expression {}

  record InstructionCall(Position position, Declaration.Instruction instruction, Expression operand)
      implements Expression {}

  /** An actual parameter other than a statement is wrapped in {@link Statement.Evaluation}. */
  record MacroCall(Position position, Macro macro, List<Statement> actuals) implements Expression {}

  record Comparison(Position position, Relation relation, Expression left, Expression right)
      implements Expression {}

  record Not(Position position, Expression operand) implements Expression {}

  record And(Position position, Expression left, Expression right) implements Expression {}

  record Or(Position position, Expression left, Expression right) implements Expression {}

  /** A test that takes no operand, such as {@code ARAL} or {@code ML 1,2}. */
  record MachineTest(Position position, Indicator indicator, List<WholeNumber> numbers)
      implements Expression {}

  /** {@code TK 3 X} or {@code BIT 24 X}. */
  record WordTest(Position position, Indicator indicator, WholeNumber number, Expression operand)
      implements Expression {}
}
