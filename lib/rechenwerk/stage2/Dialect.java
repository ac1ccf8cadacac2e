package rechenwerk.stage2;

/** The points in which the report's version for the CDC 6600 and Waite's original differ. */
enum Dialect {
  REPORT,
  WAITE;

  /** The 64 characters of CDC display code, in the order of their values. */
  private static final String DISPLAY_CODE =
      ":ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]%\"_!&'?<>@\\^;";

  /** The symbol generator's first value (2.3.2.5 b). */
  long firstSymbol() {
    return this == REPORT ? 0 : 1;
  }

  /** The result of conversion 8 (2.3.2.5 h); negative if the character has no code. */
  int codeOf(int character) {
    return this == REPORT ? DISPLAY_CODE.indexOf(character) : character;
  }

  /** Whether input must be ended by function 0, and a copy by its end line (2.3.2.6 c). */
  boolean failsAtEndOfInput() {
    return this == WAITE;
  }

  /** Whether channel 4 can be rewound and read (2.3.2.6 c.2). */
  boolean readsPrinter() {
    return this == REPORT;
  }

  /** Whether conversion 7 takes {@code (A,B)} as two elements; by 2.3.2.5 g it is one. */
  boolean unwrapsLists() {
    return this == WAITE;
  }

  /** Whether text after function 1 that is no channel number is a comment (2.3.2.6 b.1). */
  boolean allowsCommentAfterOutput() {
    return this == REPORT;
  }

  /** Whether diagnostics follow the tracebacks; Waite's channel 4 is reproduced byte for byte. */
  boolean explainsErrors() {
    return this == REPORT;
  }
}
