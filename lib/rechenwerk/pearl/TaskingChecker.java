package rechenwerk.pearl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.pearl.Value.Place;

/** Checks the statements about tasks, semaphores and interrupts (4-5, chapter 5). */
final class TaskingChecker {
  private final Findings findings;
  private final Scopes scopes;
  private final ValueChecker values;

  /** The priority that the first ACTIVATE gives each task that is declared without one. */
  private final Map<String, Integer> priorities = new HashMap<>();

  TaskingChecker(Findings findings, Scopes scopes, ValueChecker values) {
    this.findings = findings;
    this.scopes = scopes;
    this.values = values;
  }

  Action check(Statement.Tasking statement) {
    if (statement instanceof Statement.Operation operation) {
      Symbol object = scopes.resolve(operation.object(), operation.verb().object());
      return new Action.Operation(operation.verb(), Place.of(object));
    }
    Statement.TaskControl control = (Statement.TaskControl) statement;
    List<Action.Condition> schedule = control.schedule().stream().map(this::condition).toList();
    Optional<Symbol> task = control.task().map(name -> scopes.resolve(name, Sort.TASK));
    if (control.priority().isPresent()) {
      checkPriority(control.task().get(), (Symbol.Routine) task.get(), control.priority().get());
    }
    return new Action.TaskControl(control.verb(), schedule, task, control.priority());
  }

  private Action.Condition condition(Statement.Condition condition) {
    Expression operand = condition.operand();
    String keyword = condition.timing().name();
    Value value =
        switch (condition.timing()) {
          case AT, UNTIL -> values.typed(operand, Type.CLOCK, keyword);
          case AFTER, ALL, DURING -> values.typed(operand, Type.DURATION, keyword);
          case WHEN -> interrupt(operand);
        };
    return new Action.Condition(condition.timing(), value);
  }

  private Value interrupt(Expression operand) {
    if (operand instanceof Expression.Reference name) {
      return values.element(name, Sort.INTERRUPT);
    }
    throw findings.reject(operand.at(), MeaningProblem.WHEN);
  }

  /** 5-2.1: a task has only one priority. */
  private void checkPriority(Token name, Symbol.Routine task, int priority) {
    int first =
        priorities.computeIfAbsent(name.key(), key -> task.traits().priority().orElse(priority));
    if (first != priority) {
      findings.report(name, Liberty.SECOND_PRIORITY, name, first);
    }
  }
}
