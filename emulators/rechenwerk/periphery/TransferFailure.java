package rechenwerk.periphery;

/** A statement of section 4-6 cannot be carried out. The machine raises the matching signal. */
public final class TransferFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The three signals of the system part (7-7.3.2). */
  public enum Signal {
    OVERFLOW,
    END_OF_FILE,
    ERROR
  }

  private final Signal signal;

  private TransferFailure(Signal signal, String message) {
    super(message, null, false, false);
    this.signal = signal;
  }

  /** The signal to raise. If nothing handles it, the message tells the user what went wrong. */
  public Signal signal() {
    return signal;
  }

  static TransferFailure overflow(String message) {
    return new TransferFailure(Signal.OVERFLOW, message);
  }

  static TransferFailure endOfFile(String message) {
    return new TransferFailure(Signal.END_OF_FILE, message);
  }

  static TransferFailure error(String message) {
    return new TransferFailure(Signal.ERROR, message);
  }
}
