package rechenwerk.tas;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;

/** Gives up one faulty unit, so that the work can go on with the next. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Place place;

  Rejection(Place place, String message) {
    super(message, null, false, false);
    this.place = place;
  }

  /** Does a piece of work, and reports a rejection instead of passing it on. */
  static void reporting(Diagnostics diagnostics, Runnable work) {
    try {
      work.run();
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic());
    }
  }

  Diagnostic diagnostic() {
    return place.error(getMessage());
  }
}
