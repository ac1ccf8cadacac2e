package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks statements (I 6.2). */
final class StatementChecker {
  /** The procedure whose body is being checked, and how many of its counted loops are open. */
  private record Surroundings(String procedure, Kind kind, int countedLoops) {}

  private final Checker checker;
  private Optional<Surroundings> surroundings = Optional.empty();
  private boolean ownWorkspace;

  StatementChecker(Checker checker) {
    this.checker = checker;
  }

  Action statement(Statement statement) {
    Position origin = checker.expansions.origin(statement.position());
    return checker.node(
        statement.position(),
        () -> checker.expansions.substituting(statement).orElseGet(() -> check(statement, origin)),
        Action.nothing(origin));
  }

  Action body(Expression.Name procedure, Kind kind, Statement body) {
    return within(Optional.of(new Surroundings(procedure.name(), kind, 0)), body);
  }

  void beginSegment() {
    ownWorkspace = false;
  }

  void noteOwnWorkspace() {
    ownWorkspace = true;
  }

  private Action within(Optional<Surroundings> inner, Statement statement) {
    Optional<Surroundings> outer = surroundings;
    surroundings = inner;
    Action action = statement(statement);
    surroundings = outer;
    return action;
  }

  private Action check(Statement statement, Position origin) {
    if (statement instanceof Declaration declaration) {
      return checker.declarations.declaration(declaration);
    }
    if (statement instanceof Statement.Block block) {
      return block(block, origin);
    }
    if (statement instanceof Statement.Labelled labelled) {
      Action mark =
          checker.node(origin, () -> checker.declarations.label(labelled), Action.nothing(origin));
      return Action.Sequence.of(origin, List.of(mark, statement(labelled.statement())));
    }
    if (statement instanceof Statement.If conditional) {
      return conditional(conditional, origin);
    }
    if (statement instanceof Statement.Case selection) {
      Value selector = checker.values.value(selection.selector(), Size.SHORT);
      return new Action.Case(origin, selector, all(selection.cases()));
    }
    if (statement instanceof Statement.Loop loop) {
      return loop(loop, origin);
    }
    return simple(statement, origin);
  }

  private Action simple(Statement statement, Position origin) {
    if (statement instanceof Statement.Jump jump) {
      return jump(jump, origin);
    }
    if (statement instanceof Statement.Swap swap) {
      return swap(swap, origin);
    }
    if (statement instanceof Statement.Insert insert) {
      return new Action.Passed(origin, Inserts.unit(insert, checker));
    }
    if (statement instanceof Statement.Evaluation evaluation) {
      return evaluation(evaluation.expression(), origin);
    }
    String complaint = "RETURN belongs in the body of a procedure (I 6.2.6)";
    return new Action.Return(
        origin,
        surroundings.orElseThrow(() -> new Rejection(statement.position(), complaint)).kind());
  }

  private List<Action> all(List<Statement> statements) {
    List<Action> actions = new ArrayList<>();
    for (Statement statement : statements) {
      actions.add(statement(statement));
    }
    return actions;
  }

  private Action block(Statement.Block block, Position origin) {
    Action.Sequence sequence = Action.Sequence.of(origin, all(block.statements()));
    List<Action> actions = sequence.actions();
    for (int index = 1; index < actions.size(); index++) {
      if (actions.get(index).startsWithAlarmTest() && storesResult(actions.get(index - 1))) {
        checker.warning(
            actions.get(index).position(),
            "this test comes too late, since storing the result has taken any alarm; assign to RA"
                + " (I 7.2.6.2)");
      }
    }
    return sequence;
  }

  private static boolean storesResult(Action action) {
    return action instanceof Action.Evaluation evaluation
        && evaluation.value() instanceof Value.Assignment assignment
        && !(assignment.target() instanceof Place.InRegister)
        && assignment.value() instanceof Value.Binary;
  }

  private Action conditional(Statement.If conditional, Position origin) {
    List<Action.Branch> branches = new ArrayList<>();
    for (Statement.Branch branch : conditional.branches()) {
      Action.Question question = checker.conditions.question(branch.condition());
      branches.add(new Action.Branch(question, statement(branch.body())));
    }
    return new Action.If(origin, branches, conditional.otherwise().map(this::statement));
  }

  private Action loop(Statement.Loop loop, Position origin) {
    Optional<Action.Count> count = loop.count().flatMap(new CountChecker(checker)::count);
    boolean keepsState =
        count.isPresent() && !ownWorkspace && CountChecker.usesWorkspace(count.get());
    Optional<Surroundings> inner =
        surroundings.map(
            outer ->
                new Surroundings(
                    outer.procedure(), outer.kind(), outer.countedLoops() + (keepsState ? 1 : 0)));
    return new Action.Loop(
        origin,
        count,
        loop.whileCondition().map(checker.conditions::question),
        within(inner, loop.body()),
        loop.untilCondition().map(checker.conditions::question),
        loop.continuation().map(continuation -> within(inner, continuation)));
  }

  private Action evaluation(Expression expression, Position origin) {
    if (expression instanceof Expression.MacroCall call
        && call.macro().result() == Macro.Category.STAT) {
      return checker.expansions.expand(call, this::statement);
    }
    if (!(expression instanceof Expression.Name) && !(expression instanceof Expression.Indexed)) {
      return new Action.Evaluation(origin, checker.values.effect(expression));
    }
    // GOTO and CALL may be left out (II 4.4.1, 4.4.2.5).
    Place target = checker.places.place(expression, Optional.of(Forwards.Use.BARE));
    return transfer(Transfer.to(target.kind()), target, expression, origin);
  }

  private Action jump(Statement.Jump jump, Position origin) {
    Place target =
        jump.transfer() == Transfer.EXEC
            ? checker.places.data(jump.target())
            : checker.places.place(jump.target(), Optional.of(Forwards.Use.of(jump.transfer())));
    return transfer(jump.transfer(), target, jump.target(), origin);
  }

  private Action transfer(Transfer transfer, Place target, Expression written, Position origin) {
    if (!(target instanceof Place.Point point)) {
      Value address = Conversions.resize(new Value.Content(target), Size.SHORT);
      return new Action.ComputedJump(origin, transfer, address);
    }
    boolean recursive =
        surroundings
            .filter(
                here -> here.countedLoops() > 0 && here.procedure().equals(point.label().name()))
            .isPresent();
    if (recursive) {
      checker.warning(
          written.position(),
          "this call overwrites the count of its own loop; declare &HILF& on a stack (I 2.8.3,"
              + " 7.3)");
    }
    return new Action.Jump(origin, transfer, point);
  }

  private Action swap(Statement.Swap swap, Position origin) {
    Place left = checker.places.variable(swap.left());
    Place right = checker.places.variable(swap.right());
    boolean withB = left.is(Register.BB) || right.is(Register.BB);
    boolean alike = withB ? left.size() == right.size() : left.kind() == right.kind();
    if (!alike || left.kind() == Kind.PART) {
      throw new Rejection(
          swap.position(),
          "a swap takes two of a kind, SHORT, FULL, LONG or INDEX; these are "
              + left.kind()
              + " and "
              + right.kind()
              + " (I 6.2.7)");
    }
    return new Action.Swap(origin, left, right);
  }
}
