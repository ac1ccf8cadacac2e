package rechenwerk.codegen;

/**
 * The type of a datum in a random program.
 *
 * @param size the length of a string, or the largest amount that a number ever has
 */
record Sort(Kind kind, int size) {
  enum Kind {
    FIXED,
    BIT,
    CHAR
  }

  static Sort fixed(int largest) {
    return new Sort(Kind.FIXED, largest);
  }

  static Sort bits(int length) {
    return new Sort(Kind.BIT, length);
  }

  static Sort characters(int length) {
    return new Sort(Kind.CHAR, length);
  }

  @Override
  public String toString() {
    return kind == Kind.FIXED ? "FIXED" : kind + "(" + size + ")";
  }
}
