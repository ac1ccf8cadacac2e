package rechenwerk.ps440;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import rechenwerk.ps440.Macro.Category;

/**
 * The macro calls that are being checked (I 5.3). An actual parameter is checked anew wherever the
 * body names it, which comes to the same as putting its text there in brackets.
 */
final class Expansions {
  private record Call(
      Position position,
      String keyword,
      Map<String, Statement> actuals,
      Map<String, String> newNames,
      Optional<Call> caller) {}

  private final Checker checker;
  private final FreshNames freshNames;

  /** The call in whose macro the text at hand was written. */
  private Optional<Call> current = Optional.empty();

  private int openCalls;

  Expansions(Checker checker, FreshNames freshNames) {
    this.checker = checker;
    this.freshNames = freshNames;
  }

  boolean isActive() {
    return openCalls > 0;
  }

  /** Where the program proper asked for the code of this place. */
  Position origin(Position position) {
    Position origin = position;
    for (Optional<Call> call = current; call.isPresent(); call = call.get().caller()) {
      origin = call.get().position();
    }
    return origin;
  }

  /** What a message about the text at hand adds, so that the call can be found. */
  String callNote() {
    return current
        .map(call -> " (in " + call.keyword() + ", called in " + call.position().lineName() + ")")
        .orElse("");
  }

  /** Checks the body of a macro for a call. */
  <T> T expand(Expression.MacroCall call, Function<Statement.Block, T> check) {
    Macro macro = call.macro();
    Map<String, Statement> actuals = new HashMap<>();
    Map<String, String> newNames = new HashMap<>();
    List<Macro.Parameter> parameters = macro.parameters();
    for (int index = 0; index < parameters.size(); index++) {
      Macro.Parameter parameter = parameters.get(index);
      Statement actual = call.actuals().get(index);
      requireCategory(actual, parameter.category());
      if (parameter.category() == Category.NEWID) {
        newNames.put(parameter.name().name(), rename(nameIn(actual).orElseThrow()).name());
      } else {
        actuals.put(parameter.name().name(), actual);
      }
    }
    for (Expression.Name name : macro.freshNames()) {
      newNames.put(name.name(), freshNames.next());
    }
    Call expansion = new Call(call.position(), macro.keyword(), actuals, newNames, current);
    openCalls++;
    try {
      return within(Optional.of(expansion), () -> check.apply(macro.body()));
    } finally {
      openCalls--;
    }
  }

  /** Checks an expression or, if it is a formal parameter, the actual one. */
  <T> T substituting(Expression expression, Function<Expression, T> check) {
    Optional<Statement> actual = actualFor(expression);
    if (actual.isEmpty()) {
      return check.apply(expression instanceof Expression.Name name ? rename(name) : expression);
    }
    if (!(actual.get() instanceof Statement.Evaluation evaluation)) {
      throw new Rejection(expression.position(), "this parameter stands for a statement");
    }
    return within(current.get().caller(), () -> substituting(evaluation.expression(), check));
  }

  /** The same for a check that gives nothing back. */
  void visiting(Expression expression, Consumer<Expression> check) {
    substituting(
        expression,
        actual -> {
          check.accept(actual);
          return actual;
        });
  }

  /** Checks the actual parameter that a statement names, if it names one. */
  Optional<Action> substituting(Statement statement) {
    return nameIn(statement)
        .flatMap(this::actualFor)
        .map(actual -> within(current.get().caller(), () -> checker.statements.statement(actual)));
  }

  /** The name under which a declaration or a label is entered. */
  Expression.Name declared(Expression.Name name) {
    if (current.isPresent() && !current.get().newNames().containsKey(name.name())) {
      throw new Rejection(
          name.position(), "a macro can declare only its NEWID names, not " + name.name());
    }
    if (current.isEmpty() && FreshNames.isReserved(name.name())) {
      throw new Rejection(name.position(), "names like this are the compiler's own (I 3.2.8)");
    }
    return rename(name);
  }

  boolean isFormal(Expression.Name name) {
    return actualFor(name).isPresent() || !rename(name).equals(name);
  }

  Expression.Name rename(Expression.Name name) {
    return current
        .map(call -> call.newNames().get(name.name()))
        .map(text -> new Expression.Name(name.position(), text))
        .orElse(name);
  }

  private Optional<Statement> actualFor(Expression expression) {
    return expression instanceof Expression.Name name
        ? current.map(call -> call.actuals().get(name.name()))
        : Optional.empty();
  }

  private static Optional<Expression.Name> nameIn(Statement statement) {
    return statement instanceof Statement.Evaluation evaluation
            && evaluation.expression() instanceof Expression.Name name
        ? Optional.of(name)
        : Optional.empty();
  }

  /** A parameter before the keyword was parsed before the macro was known. */
  private static void requireCategory(Statement actual, Category category) {
    boolean suits =
        switch (category) {
          case STAT -> true;
          case NEWID -> nameIn(actual).isPresent();
          default -> actual instanceof Statement.Evaluation;
        };
    if (!suits) {
      throw new Rejection(actual.position(), "the macro's parameter here is for " + category);
    }
  }

  private <T> T within(Optional<Call> call, Supplier<T> check) {
    Optional<Call> outer = current;
    current = call;
    try {
      return check.get();
    } catch (Rejection rejection) {
      // Reported from here, the message still names the call.
      checker.error(rejection);
      throw new Rejection(rejection.position(), "");
    } finally {
      current = outer;
    }
  }
}
