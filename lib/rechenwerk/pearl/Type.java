package rechenwerk.pearl;

/**
 * The type of a problem datum (2-3.1).
 *
 * @param length of a string; otherwise 0
 */
record Type(Kind kind, int length) {
  static final int MOST_BITS = 24;
  static final int MOST_CHARACTERS = 40;
  static final long LARGEST_FIXED = (1L << (MOST_BITS - 1)) - 1;
  static final long SMALLEST_FIXED = -LARGEST_FIXED - 1;

  static final Type FIXED = new Type(Kind.FIXED, 0);
  static final Type FLOAT = new Type(Kind.FLOAT, 0);
  static final Type DURATION = new Type(Kind.DURATION, 0);
  static final Type CLOCK = new Type(Kind.CLOCK, 0);
  static final Type TRUTH = new Type(Kind.BIT, 1);
  static final Type UNKNOWN = new Type(Kind.UNKNOWN, 0);

  enum Kind {
    FIXED,
    FLOAT,
    BIT,
    CHARACTER,
    DURATION,
    CLOCK,
    /** Of an expression whose error has been reported. Nothing more is said about it. */
    UNKNOWN
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean isKnown() {
    return kind != Kind.UNKNOWN;
  }

  boolean isString() {
    return kind == Kind.BIT || kind == Kind.CHARACTER;
  }

  boolean isNumber() {
    return kind == Kind.FIXED || kind == Kind.FLOAT;
  }

  boolean isTime() {
    return kind == Kind.DURATION || kind == Kind.CLOCK;
  }

  /** The greatest length of a string of this kind. */
  int longest() {
    return kind == Kind.BIT ? MOST_BITS : MOST_CHARACTERS;
  }

  /** The table of 4-2.1: numbers and bit strings convert into each other, and strings in length. */
  boolean convertsTo(Type target) {
    return kind == target.kind || isNumberOrBits() && target.isNumberOrBits();
  }

  private boolean isNumberOrBits() {
    return isNumber() || kind == Kind.BIT;
  }

  @Override
  public String toString() {
    return isString() ? kind + "(" + length + ")" : kind.name();
  }
}
