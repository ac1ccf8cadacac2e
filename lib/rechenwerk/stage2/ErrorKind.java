package rechenwerk.stage2;

/** The errors that STAGE 2 itself reports on channel 4 (2.3.2.3). */
enum ErrorKind {
  CONVERSION("ERROR IN CONVERSION DIGIT", "CONV ERROR"),
  EXPRESSION("ERROR IN ARITHMETIC EXPRESSION", "EXPR ERROR"),
  OVERFLOW("MEMORY OVERFLOW", "FULL ERROR"),
  /** The report has no text for this one; ours follows its pattern. */
  CHANNEL("ERROR IN CHANNEL OPERATION", "IOCH ERROR");

  private final String inReport;
  private final String inWaite;

  ErrorKind(String inReport, String inWaite) {
    this.inReport = inReport;
    this.inWaite = inWaite;
  }

  String message(Dialect dialect) {
    return "********* " + (dialect == Dialect.REPORT ? inReport : inWaite);
  }

  boolean endsRun() {
    return this == OVERFLOW || this == CHANNEL;
  }
}
