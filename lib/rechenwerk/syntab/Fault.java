package rechenwerk.syntab;

import rechenwerk.core.Diagnostic;

/** Ends the reading of one line of a definition; the other lines are still read. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  Fault(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
