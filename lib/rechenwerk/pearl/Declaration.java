package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;

/** A declaration or specification as it is written (appendix III). */
sealed interface Declaration {
  /** One item of a DECLARE, for anything but a procedure. */
  record Data(List<Token> names, Shape shape, boolean global, Optional<Preset> preset)
      implements Declaration {}

  /** INITIAL or IDENTICAL, with signed constants or the names of labels. */
  record Preset(Token at, boolean identical, List<Expression> values) {}

  /** The specification of procedures from other modules (6-1.2). */
  record Entry(List<Token> names, List<Shape> parameters, Traits traits) implements Declaration {}

  record Procedure(Token name, List<Token> parameters, Traits traits, Body body)
      implements Declaration {}

  /** A task, or without a body its specification. */
  record Task(Token name, Traits traits, Optional<Body> body) implements Declaration {}

  /** The names in what may have been a declaration, but has a syntax error. */
  record Faulty(List<Token> names) implements Declaration {}

  /** The attributes in the head of a task or procedure. */
  record Traits(
      boolean global,
      boolean resident,
      boolean reentrant,
      Optional<Integer> priority,
      Optional<Type> result) {}

  /** The inside of a task, procedure or block, and its END. */
  record Body(List<Declaration> declarations, List<Statement> statements, Token end) {}
}
