package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rechenwerk.syntab.Syntax.Use;

/** The position automaton of a syntax: for its start and for each place, what may come next. */
final class Positions {
  private final Map<Use, Successors> following = new LinkedHashMap<>();
  private final Successors start;

  Positions(Syntax syntax) {
    start = link(syntax, Successors.END);
  }

  Successors start() {
    return start;
  }

  Successors after(Use use) {
    return following.get(use);
  }

  Set<Use> places() {
    return following.keySet();
  }

  /** Records what follows each place within the syntax, and returns what may begin it. */
  private Successors link(Syntax syntax, Successors after) {
    if (syntax instanceof Use use) {
      following.put(use, after);
    } else if (syntax instanceof Syntax.Sequence sequence) {
      Successors rest = after;
      for (int index = sequence.parts().size() - 1; index >= 0; index--) {
        rest = link(sequence.parts().get(index), rest);
      }
      return rest;
    } else if (syntax instanceof Syntax.Choice choice) {
      List<Successors> entries =
          choice.alternatives().stream().map(each -> link(each, after)).toList();
      return entries.size() == 1 ? entries.get(0) : entry(syntax, after);
    } else if (syntax instanceof Syntax.Option option) {
      link(option.body(), after);
    } else if (syntax instanceof Syntax.Free free) {
      Successors between = entry(syntax, after).asFree();
      free.parts().forEach(part -> link(part, between));
      return between;
    } else if (syntax instanceof Syntax.Repetition repetition) {
      requireEnd(repetition, after);
      link(repetition.body(), after.orAgain(first(repetition.body())));
    }
    return entry(syntax, after);
  }

  private static void requireEnd(Syntax.Repetition repetition, Successors after) {
    if (!after.mayEnd()) {
      throw repetition
          .bracket()
          .fault(
              "the method cannot require an operand after a repetition: the limiter that repeats"
                  + " also accepts the end of the line; put that operand first, or make it"
                  + " optional");
    }
  }

  private static Successors entry(Syntax syntax, Successors after) {
    Successors own = Successors.of(first(syntax));
    return mayBeEmpty(syntax) ? own.or(after) : own;
  }

  private static List<Use> first(Syntax syntax) {
    if (syntax instanceof Use use) {
      return List.of(use);
    }
    List<Use> first = new ArrayList<>();
    for (Syntax part : partsOf(syntax)) {
      first.addAll(first(part));
      if (syntax instanceof Syntax.Sequence && !mayBeEmpty(part)) {
        break;
      }
    }
    return first;
  }

  private static boolean mayBeEmpty(Syntax syntax) {
    if (syntax instanceof Syntax.Option || syntax instanceof Syntax.Free) {
      return true;
    }
    List<Syntax> parts = partsOf(syntax);
    int empty = 0;
    for (Syntax part : parts) {
      empty += mayBeEmpty(part) ? 1 : 0;
    }
    return syntax instanceof Syntax.Sequence ? empty == parts.size() : empty > 0;
  }

  private static List<Syntax> partsOf(Syntax syntax) {
    if (syntax instanceof Syntax.Sequence sequence) {
      return sequence.parts();
    }
    if (syntax instanceof Syntax.Choice choice) {
      return choice.alternatives();
    }
    if (syntax instanceof Syntax.Free free) {
      return free.parts();
    }
    if (syntax instanceof Syntax.Option option) {
      return List.of(option.body());
    }
    return syntax instanceof Syntax.Repetition repetition ? List.of(repetition.body()) : List.of();
  }
}
