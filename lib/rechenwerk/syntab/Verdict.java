package rechenwerk.syntab;

import java.util.OptionalInt;

/** How an attempt to decode ends, with the return codes of 4.1.2 and 4.2.2. */
enum Verdict {
  COMPLETE(-5),
  INTERRUPTED(-4),
  SURPLUS(-3),
  MISSING(-2),
  DOUBLE_SEPARATOR(-1),
  UNKNOWN_NAME(-1),
  /** The report has one buffer of a fixed size, and so no code for this. */
  LINE_TOO_LONG(-1),
  WRONG_OPERAND,
  NUMBER_TOO_LARGE,
  WORD_TOO_LONG,
  UNCLOSED_STRING;

  private final OptionalInt fixedCode;

  Verdict(int code) {
    fixedCode = OptionalInt.of(code);
  }

  Verdict() {
    fixedCode = OptionalInt.empty();
  }

  /** Empty where the code is the address at which a valid value would have been entered. */
  OptionalInt fixedCode() {
    return fixedCode;
  }

  /** Whether the function is called. */
  boolean activates() {
    return this == COMPLETE || this == INTERRUPTED;
  }

  /** Whether decoding can go on once the operand has been typed again. */
  boolean isCorrectable() {
    return !activates() && this != UNKNOWN_NAME && this != LINE_TOO_LONG;
  }
}
