package rechenwerk.mincal;

import rechenwerk.core.Diagnostic;

/** Gives up a faulty statement. The assembler goes on with the next. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Diagnostic diagnostic;

  Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }
}
