package rechenwerk.syntab;

/** Carries a handler's refusal of a value back to the {@link CommandSystem}. */
final class Objection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Refusal refusal;

  Objection(Refusal refusal) {
    super(refusal.message(), null, false, false);
    this.refusal = refusal;
  }

  Refusal refusal() {
    return refusal;
  }
}
