package rechenwerk.pearl;

/** Ends the check of something whose error has been reported, so that no other follows from it. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection() {
    super(null, null, false, false);
  }
}
