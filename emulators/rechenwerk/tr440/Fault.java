package rechenwerk.tr440;

/** Breaks off the instruction that is being carried out, and makes the run {@link Stop}. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int CURRENT = -1;

  private final Stop.Reason reason;
  private final int culprit;

  /** A fault of the current instruction. */
  Fault(Stop.Reason reason, String message) {
    this(reason, CURRENT, message);
  }

  /** A fault of the earlier instruction at {@code culprit}. */
  Fault(Stop.Reason reason, int culprit, String message) {
    super(message, null, false, false);
    this.reason = reason;
    this.culprit = culprit;
  }

  /** An address part, or an operand, for which the list defines no effect. */
  static Fault undefined(String what) {
    return new Fault(Stop.Reason.UNDEFINED_SPECIFICATION, "undefined specification: " + what);
  }

  Stop stop(int currentAddress) {
    return new Stop(reason, culprit == CURRENT ? currentAddress : culprit, getMessage());
  }
}
