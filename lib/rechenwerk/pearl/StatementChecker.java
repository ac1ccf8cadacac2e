package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.Action.Step;
import rechenwerk.pearl.Value.Place;

/** Checks statements (chapter 4). One that is faulty is left out of the result. */
final class StatementChecker {
  private final Findings findings;
  private final Scopes scopes;
  private final ValueChecker values;
  private final BlockChecker blocks;
  private final TaskingChecker tasking;
  private final TransferChecker transfers;

  StatementChecker(
      Findings findings, Scopes scopes, CallGraph graph, Wiring wiring, BlockChecker blocks) {
    this.findings = findings;
    this.scopes = scopes;
    this.values = new ValueChecker(findings, scopes, graph);
    this.blocks = blocks;
    this.tasking = new TaskingChecker(findings, scopes, values);
    this.transfers = new TransferChecker(findings, scopes, values, wiring);
  }

  List<Step> steps(List<Statement> statements) {
    List<Step> steps = new ArrayList<>();
    for (Statement statement : statements) {
      step(statement).ifPresent(steps::add);
    }
    return steps;
  }

  private Optional<Step> step(Statement statement) {
    if (statement instanceof Statement.Format) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Step(statement.at().position(), structured(statement)));
    } catch (Rejection reported) {
      return Optional.empty();
    }
  }

  private Action structured(Statement statement) {
    if (statement instanceof Statement.If choice) {
      Value condition = values.typed(choice.condition(), Type.TRUTH, "IF");
      return new Action.Branch(condition, steps(choice.then()), steps(choice.otherwise()));
    }
    if (statement instanceof Statement.Loop loop) {
      return loop(loop);
    }
    if (statement instanceof Statement.Block block) {
      return blocks.block(block.body());
    }
    if (statement instanceof Statement.Headless rest) {
      steps(rest.statements());
      throw new Rejection();
    }
    return simple(statement);
  }

  private Action simple(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      return assignment(assignment);
    }
    if (statement instanceof Statement.Label label) {
      return new Action.Mark(scopes.resolve(label.at()));
    }
    if (statement instanceof Statement.Goto jump) {
      return new Action.Jump(values.element(jump.target(), Sort.LABEL));
    }
    if (statement instanceof Statement.Call call) {
      return new Action.Call(values.calls().call(call.procedure(), false));
    }
    if (statement instanceof Statement.Return exit) {
      return returning(exit);
    }
    if (statement instanceof Statement.On on) {
      return on(on);
    }
    return statement instanceof Statement.Tasking request
        ? tasking.check(request)
        : transfers.check((Statement.InputOutput) statement);
  }

  private Action assignment(Statement.Assignment assignment) {
    Value value = values.scalar(assignment.value());
    List<Place> targets = new ArrayList<>();
    for (Expression.Reference reference : assignment.targets()) {
      variable(reference)
          .ifPresent(
              target -> {
                checkConversion(reference.at(), value.type(), target.type());
                targets.add(target);
              });
    }
    return new Action.Assign(targets, value);
  }

  private Optional<Place> variable(Expression.Reference reference) {
    boolean procedure =
        scopes.lookUp(reference.at()).filter(name -> name.is(Sort.PROCEDURE)).isPresent();
    Value value = procedure ? new Value.Faulty() : values.scalar(reference);
    if (ValueChecker.isVariable(reference, value)) {
      return Optional.of((Place) value);
    }
    if (procedure || value.type().isKnown()) {
      findings.report(reference.at(), MeaningProblem.NO_VARIABLE);
    }
    return Optional.empty();
  }

  private void checkConversion(Token at, Type from, Type to) {
    if (from.isKnown() && !from.convertsTo(to)) {
      findings.report(at, MeaningProblem.CONVERSION, from, to);
    }
  }

  private Action loop(Statement.Loop loop) {
    Statement.LoopHead head = loop.head();
    Optional<Place> counter =
        head.variable().flatMap(name -> variable(new Expression.Reference(name, List.of())));
    if (counter.isPresent() && !counter.get().type().equals(Type.FIXED)) {
      findings.report(
          head.variable().get(),
          MeaningProblem.NEEDS_TYPE,
          "FOR",
          Type.FIXED,
          counter.get().type());
    }
    return new Action.Loop(
        counter,
        head.from().map(start -> values.typed(start, Type.FIXED, "FROM")).orElse(Value.fixed(1)),
        head.by().map(step -> values.typed(step, Type.FIXED, "BY")).orElse(Value.fixed(1)),
        head.to().map(limit -> values.typed(limit, Type.FIXED, "TO")),
        blocks.loopBody(loop));
  }

  /** 4-3.6. */
  private Action returning(Statement.Return exit) {
    Symbol.Routine routine = scopes.routine();
    Optional<Type> result = routine.traits().result();
    if (routine.is(Sort.TASK)) {
      throw findings.reject(exit.at(), MeaningProblem.RETURN_IN_TASK);
    }
    if (result.isPresent() != exit.value().isPresent()) {
      Problem problem =
          result.isPresent() ? MeaningProblem.RETURN_NEEDS_VALUE : MeaningProblem.RETURN_WITH_VALUE;
      throw findings.reject(exit.at(), problem, routine.name());
    }
    return new Action.Return(exit.value().map(expression -> returned(expression, result.get())));
  }

  private Value returned(Expression expression, Type result) {
    Value value = values.scalar(expression);
    checkConversion(expression.at(), value.type(), result);
    boolean named = expression instanceof Expression.Reference name && name.arguments().isEmpty();
    if (!named && value.type().isKnown()) {
      findings.report(expression.at(), Liberty.RETURN_EXPRESSION);
    }
    return value;
  }

  /** 4-3.7. */
  private Action on(Statement.On on) {
    if (scopes.isInBlock()) {
      findings.report(on.at(), MeaningProblem.ON_IN_BLOCK);
    }
    Symbol signal = scopes.resolve(on.signal(), Sort.SIGNAL);
    Optional<Place> target = on.target().map(label -> values.element(label, Sort.LABEL));
    if (!scopes.isInBlock()
        && target.filter(label -> label.symbol().home().block() > 0).isPresent()) {
      findings.report(on.at(), MeaningProblem.ON_IN_BLOCK);
    }
    return new Action.On(signal, target);
  }
}
