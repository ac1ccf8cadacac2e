package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/**
 * Calls of macros that stand for an expression or a designation. The report gives them a block as
 * their body, but does not say what its result is. Here it is the block's last statement.
 */
final class MacroResults {
  private final Checker checker;

  MacroResults(Checker checker) {
    this.checker = checker;
  }

  Value value(Expression.MacroCall call) {
    Size size = call.macro().resultKind().orElseThrow().size();
    return checker.expansions.expand(
        call,
        body -> {
          Optional<Action> prelude = prelude(body);
          return after(prelude, Conversions.resize(checker.values.value(resultOf(body)), size));
        });
  }

  Place place(Expression.MacroCall call) {
    Kind kind = call.macro().resultKind().orElseThrow();
    return checker.expansions.expand(
        call,
        body -> {
          Optional<Action> prelude = prelude(body);
          Expression result = resultOf(body);
          Place place =
              new Selections(checker, result.position()).retype(kind, checker.places.place(result));
          if (prelude.isEmpty()) {
            return place;
          }
          if (!(place instanceof Place.Memory) && !(place instanceof Place.Cell)) {
            throw new Rejection(
                result.position(), "after statements, a macro must name a variable");
          }
          return place.at(Address.in(after(prelude, new Value.Reference(place.reference()))));
        });
  }

  /** The last statement of a body, which must be an expression. */
  static Expression resultOf(Statement.Block body) {
    List<Statement> statements = body.statements();
    if (!statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Statement.Evaluation last) {
      return last.expression();
    }
    throw new Rejection(body.position(), "the body of this macro must end in its result");
  }

  private Optional<Action> prelude(Statement.Block body) {
    List<Statement> statements = body.statements();
    if (statements.size() <= 1) {
      return Optional.empty();
    }
    List<Statement> before = statements.subList(0, statements.size() - 1);
    return Optional.of(checker.statements.statement(new Statement.Block(body.position(), before)));
  }

  private static Value after(Optional<Action> prelude, Value result) {
    return prelude.isPresent() ? new Value.After(prelude.get(), result) : result;
  }
}
