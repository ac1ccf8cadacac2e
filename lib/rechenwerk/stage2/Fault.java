package rechenwerk.stage2;

/** An error in the user's macros. Its message explains what the traceback does not. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ErrorKind kind;

  Fault(ErrorKind kind, String explanation) {
    super(explanation, null, false, false);
    this.kind = kind;
  }

  ErrorKind kind() {
    return kind;
  }
}
