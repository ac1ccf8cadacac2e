package rechenwerk.geasm;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/** An error at a column of the current card. Thrown, it gives up the rest of that card. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The highest number that a function may give an error (4.4). */
  private static final int LAST_NUMBER = 90;

  private final int number;
  private final int column;

  Fault(ErrorKind kind, int column, String detail) {
    this(kind.number(), column, kind.text() + ": " + detail);
  }

  private Fault(int number, int column, String message) {
    super(message, null, false, false);
    this.number = number;
    this.column = column;
  }

  /** An error that a function names by its number: one of 5.6, or a further one of its own. */
  static Fault numbered(int number, int column, String detail) {
    if (number < 1 || number > LAST_NUMBER) {
      throw new IllegalArgumentException("error numbers run from 1 to " + LAST_NUMBER);
    }
    ErrorKind[] kinds = ErrorKind.values();
    return number <= kinds.length
        ? new Fault(kinds[number - 1], column, detail)
        : new Fault(number, column, detail);
  }

  int number() {
    return number;
  }

  Diagnostic on(SourceLine line) {
    return line.error(column, getMessage() + " (error " + number + ")");
  }
}
