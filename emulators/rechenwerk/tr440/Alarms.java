package rechenwerk.tr440;

/**
 * The two alarms of the arithmetic unit. One stays pending until SAA or SAT asks for it, or until
 * another instruction needs that unit; then it stops the run.
 */
final class Alarms {
  private final Registers registers;
  private Fault arithmetic;
  private Fault type;

  Alarms(Registers registers) {
    this.registers = registers;
  }

  /** Raises the BÜ-Alarm if the condition holds. */
  void arithmeticIf(boolean condition, String cause) {
    if (condition && arithmetic == null) {
      arithmetic =
          new Fault(Stop.Reason.ARITHMETIC_ALARM, registers.bf, "arithmetic alarm: " + cause);
    }
  }

  /** Raises the TK-Alarm if the condition holds. */
  void typeIf(boolean condition, String cause) {
    if (condition && type == null) {
      type = new Fault(Stop.Reason.TYPE_ALARM, registers.bf, "type alarm: " + cause);
    }
  }

  void divisionByZero() {
    arithmeticIf(true, "division by zero");
  }

  void exponentInRange(int exponent) {
    arithmeticIf(exponent > Real.LARGEST_EXPONENT, "the floating-point number is too large");
  }

  /** Hands the word on, with an alarm if it is a number that has overflowed. */
  long inRange(long word) {
    arithmeticIf(Word.overflows(word), "the number is too large for a word");
    return word;
  }

  /** Hands the word on, with an alarm unless it has type 1. */
  long fixed(long word) {
    typeIf(Word.type(word) != Word.FIXED, "a fixed-point operand must have type 1");
    return word;
  }

  /** Hands the word on, with an alarm unless it has type 0. */
  long floating(long word) {
    typeIf(Word.type(word) != Word.FLOATING, "a floating-point operand must have type 0");
    return word;
  }

  /** Hands the word on, with an alarm unless it has type 0 or 1. */
  long number(long word) {
    typeIf(!Word.isNumber(word), "the word must be a number, of type 0 or 1");
    return word;
  }

  /** Whether the BÜ-Alarm was pending. It no longer is. */
  boolean takeArithmetic() {
    boolean pending = arithmetic != null;
    arithmetic = null;
    return pending;
  }

  /** Whether the TK-Alarm was pending. It no longer is. */
  boolean takeType() {
    boolean pending = type != null;
    type = null;
    return pending;
  }

  /** Stops the run if an alarm is pending. A wrong type comes first, as it explains the other. */
  void deliver() {
    if (type != null) {
      throw type;
    }
    if (arithmetic != null) {
      throw arithmetic;
    }
  }

  void clear() {
    arithmetic = null;
    type = null;
  }
}
