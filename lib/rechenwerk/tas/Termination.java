package rechenwerk.tas;

/** Breaks off a service, and with it the program. */
final class Termination extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Kind {
    NORMAL,
    /** The program cannot go on. */
    FAILURE,
    /** Nor can the job that has started it. */
    END_OF_JOB
  }

  private final Kind kind;

  Termination(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }
}
