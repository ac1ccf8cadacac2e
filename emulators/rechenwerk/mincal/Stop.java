package rechenwerk.mincal;

/** Ends a run abnormally. It is thrown from wherever the reason is found. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stop(String reason) {
    super(reason, null, false, false);
  }
}
