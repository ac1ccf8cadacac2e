package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/** A statement as written (I 6.1). */
sealed interface Statement
    permits Declaration,
        Statement.Block,
        Statement.Labelled,
        Statement.If,
        Statement.Case,
        Statement.Loop,
        Statement.Jump,
        Statement.Return,
        Statement.Swap,
        Statement.Evaluation,
        Statement.Insert {
  Position position();

  /** Several statements, or none: the empty statement. */
  record Block(Position position, List<Statement> statements) implements Statement {}

  record Labelled(Position position, boolean global, Expression.Name label, Statement statement)
      implements Statement {}

  /** The IF or an ELSF of a conditional statement. */
  record Branch(Expression condition, Statement body) {}

  record If(Position position, List<Branch> branches, Optional<Statement> otherwise)
      implements Statement {}

  record Case(Position position, Expression selector, List<Statement> cases) implements Statement {}

  /** The count (Zählung) of a loop. At least one part is present. */
  record Count(
      Optional<Expression> variable,
      Optional<Expression> from,
      Optional<Expression> by,
      Optional<Expression> to) {}

  record Loop(
      Position position,
      Optional<Count> count,
      Optional<Expression> whileCondition,
      Statement body,
      Optional<Expression> untilCondition,
      Optional<Statement> continuation)
      implements Statement {}

  record Jump(Position position, Transfer transfer, Expression target) implements Statement {}

  record Return(Position position) implements Statement {}

  record Swap(Position position, Expression left, Expression right) implements Statement {}

  /** An expression; or a bare name or a macro call, which the checker tells apart. */
  record Evaluation(Position position, Expression expression) implements Statement {}

  record Insert(Position position, String text) implements Statement {}
}
