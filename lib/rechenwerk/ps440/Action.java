package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A checked statement, or a declaration that leaves something in the TAS program. */
sealed interface Action {
  /** The line that its code is charged to. In a macro's body, that is the line of the call. */
  Position position();

  /** Never holds another sequence, so that neighbours can be seen. */
  record Sequence(Position position, List<Action> actions) implements Action {
    static Sequence of(Position position, List<Action> actions) {
      List<Action> flat = new ArrayList<>();
      for (Action action : actions) {
        flat.addAll(action instanceof Sequence inner ? inner.actions : List.of(action));
      }
      return new Sequence(position, flat);
    }
  }

  record Mark(Position position, Label label) implements Action {}

  record Evaluation(Position position, Value value) implements Action {}

  record Question(Position position, Condition condition) {}

  record Branch(Question question, Action body) {}

  record If(Position position, List<Branch> branches, Optional<Action> otherwise)
      implements Action {}

  record Case(Position position, Value selector, List<Action> cases) implements Action {}

  /** The values have the given size, which is that of the variable. */
  record Count(Optional<Place> variable, Size size, Value from, Value by, Optional<Value> to) {}

  record Loop(
      Position position,
      Optional<Count> count,
      Optional<Question> whileQuestion,
      Action body,
      Optional<Question> untilQuestion,
      Optional<Action> continuation)
      implements Action {}

  record Jump(Position position, Transfer transfer, Place.Point target) implements Action {}

  /** The SHORT value is the target's address or, for EXEC, the instruction. */
  record ComputedJump(Position position, Transfer transfer, Value target) implements Action {}

  record Return(Position position, Kind procedure) implements Action {}

  record Swap(Position position, Place left, Place right) implements Action {}

  record Procedure(Position position, Label label, Kind kind, Action body, boolean segment)
      implements Action {}

  record Segment(Position position, Label label) implements Action {}

  /** From here to the end of the segment, &amp;HILF&amp; is the program's own (I 7.3). */
  record Workspace(Position position, Address address) implements Action {}

  /** What goes into the TAS program as it is. */
  record Passed(Position position, Unit unit) implements Action {}

  static Action nothing(Position position) {
    return new Sequence(position, List.of());
  }

  /** Whether the first thing that it does is to ask for an alarm. */
  default boolean startsWithAlarmTest() {
    return this instanceof If conditional
        && conditional.branches().get(0).question().condition().startsWithAlarmTest();
  }
}
