package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;

/** The errors and warnings of one file. All phases add to them; they come out in source order. */
final class Problems {
  private record Problem(Position position, Diagnostic diagnostic) {}

  /** A set, because a macro's fault is met once for every use of a parameter. */
  private final Set<Problem> problems = new LinkedHashSet<>();

  private boolean failed;

  void error(Position position, String message) {
    failed = true;
    problems.add(new Problem(position, position.line().error(position.column(), message)));
  }

  void error(Rejection rejection) {
    error(rejection.position(), rejection.getMessage());
  }

  void warning(Position position, String message) {
    problems.add(new Problem(position, position.line().warning(position.column(), message)));
  }

  boolean hasErrors() {
    return failed;
  }

  void reportTo(Diagnostics diagnostics) {
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(Comparator.comparing(Problem::position));
    for (Problem problem : sorted) {
      diagnostics.add(problem.diagnostic());
    }
  }
}
