package rechenwerk.geasm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/** The conditional parts that are open, between the functions COND and ENDC. */
final class Conditions {
  private record Open(boolean holds, SourceLine line, int column) {}

  private final Deque<Open> open = new ArrayDeque<>();

  boolean skipping() {
    return !open.isEmpty() && !open.peek().holds();
  }

  /** Whether a mask of signs (1 minus, 2 zero, 4 plus) has that of a value. */
  static boolean allows(long signs, long value) {
    return (signs >> Long.signum(value) + 1 & 1) != 0;
  }

  void begin(boolean holds, SourceLine line, int column) {
    open.push(new Open(holds, line, column));
  }

  void end(int column) {
    if (open.isEmpty()) {
      throw new Fault(ErrorKind.PARAMETERS, column, "no conditional part is open");
    }
    open.pop();
  }

  /** An error for each part that is still open. */
  List<Diagnostic> unclosed() {
    List<Diagnostic> errors = new ArrayList<>();
    for (Open part : open) {
      String detail = "this conditional part never ends";
      errors.add(new Fault(ErrorKind.PARAMETERS, part.column(), detail).on(part.line()));
    }
    return errors;
  }
}
