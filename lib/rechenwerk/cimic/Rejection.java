package rechenwerk.cimic;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;

/** Gives up on one line. The next is read as usual. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Does the work, and says whether it got through. A rejection goes to the diagnostics. */
  static boolean attempt(Diagnostics diagnostics, Runnable work) {
    try {
      work.run();
      return true;
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic);
      return false;
    }
  }
}
