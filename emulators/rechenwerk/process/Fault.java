package rechenwerk.process;

/** A signal on its way to an ON, or to the end of the run. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Signal signal;

  Fault(Signal signal, String reason) {
    super(reason, null, false, false);
    this.signal = signal;
  }

  Signal signal() {
    return signal;
  }
}
