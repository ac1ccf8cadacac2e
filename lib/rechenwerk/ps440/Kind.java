package rechenwerk.ps440;

/** The main attributes (I 2.7): what a declaration says that a name stands for. */
enum Kind {
  SHORT,
  FULL,
  LONG,
  INDEX,
  PART,
  LABEL,
  PROC,
  PROCSFB;

  static Kind of(Size size) {
    return switch (size) {
      case SHORT -> SHORT;
      case FULL -> FULL;
      case LONG -> LONG;
    };
  }

  /** Whether such an object is a point in the program, rather than data. */
  boolean isCode() {
    return this == LABEL || isProcedure();
  }

  boolean isProcedure() {
    return this == PROC || this == PROCSFB;
  }

  /** Whether such an object has a core address and takes up half words there. */
  boolean isCore() {
    return this == SHORT || this == FULL || this == LONG;
  }

  /** The size of its value; for a point in the program, of its address. */
  Size size() {
    return switch (this) {
      case FULL, PART -> Size.FULL;
      case LONG -> Size.LONG;
      default -> Size.SHORT;
    };
  }
}
