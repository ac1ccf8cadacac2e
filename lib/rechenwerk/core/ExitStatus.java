package rechenwerk.core;

/** How a run ended. */
public enum ExitStatus {
  /** Warnings are allowed. */
  SUCCESS(0),
  /** The input has errors, or the program ended abnormally. */
  FAILURE(1),
  /** The arguments are wrong. */
  USAGE(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** The exit status of the process. */
  public int code() {
    return code;
  }
}
