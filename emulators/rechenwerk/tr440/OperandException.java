package rechenwerk.tr440;

/** An operand or constant that the machine cannot hold. The message says what would fit. */
public final class OperandException extends Exception {
  private static final long serialVersionUID = 1;

  OperandException(String message) {
    super(message, null, false, false);
  }
}
