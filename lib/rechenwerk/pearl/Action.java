package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.Value.Place;

/** A checked statement. */
sealed interface Action {
  /** An action, and where its statement starts. */
  record Step(Position at, Action action) {}

  /** The inside of a task, a procedure, a block or a loop. */
  record Block(List<Symbol> declared, List<Unit> procedures, List<Step> steps, Position end)
      implements Action {}

  /** A task or a procedure with its code. */
  record Unit(Symbol.Routine routine, List<Symbol> parameters, Block body) {}

  record Mark(Symbol label) implements Action {}

  record Assign(List<Place> targets, Value value) implements Action {}

  record Branch(Value condition, List<Step> then, List<Step> otherwise) implements Action {}

  record Loop(Optional<Place> counter, Value start, Value step, Optional<Value> limit, Block body)
      implements Action {}

  record Jump(Place target) implements Action {}

  record On(Symbol signal, Optional<Place> target) implements Action {}

  record Call(Value.Call call) implements Action {}

  record Return(Optional<Value> value) implements Action {}

  /** What the operating system carries out. */
  sealed interface Request extends Action {}

  record TaskControl(
      Statement.TaskVerb verb,
      List<Condition> schedule,
      Optional<Symbol> task,
      Optional<Integer> priority)
      implements Request {}

  record Condition(Statement.Timing timing, Value operand) {}

  record Operation(Statement.ObjectVerb verb, Place object) implements Request {}

  /** The format is a remote one, or else the list of items. */
  record Edit(
      Statement.EditVerb verb,
      Terminal terminal,
      List<Value> data,
      Optional<Symbol> remote,
      List<FormatItem> items)
      implements Request {}

  record Move(
      Connection.Direction direction,
      Terminal terminal,
      List<Value> data,
      List<Statement.MoveOption> options)
      implements Request {}

  record Terminal(Place place, Optional<Positioning> positioning) {}

  record Positioning(boolean absolute, Value records) {}

  record Open(boolean create, Place file, Dataset dataset, Statement.Access access)
      implements Request {}

  record Dataset(Optional<Value> title, Place device, Optional<Value> records, Value units) {}
}
