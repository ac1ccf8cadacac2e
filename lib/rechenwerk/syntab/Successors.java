package rechenwerk.syntab;

import java.util.List;
import java.util.stream.Stream;
import rechenwerk.syntab.Syntax.Use;

/**
 * What may come next at a point of a syntax.
 *
 * @param direct the places that the same activation may go on with, in the order of trial
 * @param again those that begin another repetition, after an interruption
 * @param free whether the point is that between the parts of a round bracket
 */
record Successors(List<Use> direct, List<Use> again, boolean mayEnd, boolean free) {
  static final Successors END = new Successors(List.of(), List.of(), true, false);

  Successors {
    direct = direct.stream().distinct().toList();
    again = again.stream().distinct().toList();
  }

  static Successors of(List<Use> direct) {
    return new Successors(direct, List.of(), false, false);
  }

  /** These and the others, in this order. */
  Successors or(Successors others) {
    return new Successors(
        joined(direct, others.direct), joined(again, others.again), mayEnd || others.mayEnd, false);
  }

  Successors orAgain(List<Use> first) {
    return new Successors(directWithout(first), joined(first, again), mayEnd, false);
  }

  Successors asFree() {
    return new Successors(directWithout(again), again, mayEnd, true);
  }

  List<Use> all() {
    return joined(direct, again);
  }

  /** A place that may have its value already must be reached by an interruption, if it can be. */
  private List<Use> directWithout(List<Use> repeated) {
    return direct.stream().filter(use -> !repeated.contains(use)).toList();
  }

  private static List<Use> joined(List<Use> first, List<Use> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
