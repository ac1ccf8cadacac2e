package rechenwerk.periphery;

/** A datum on its way between the program and the outside (2-3.1). */
public sealed interface Value {
  /** The bits of a FIXED number, and the most that a bit string has. */
  int WORD_BITS = 24;

  /** The kinds of problem data. */
  enum Kind {
    FIXED,
    FLOAT,
    BIT,
    CHARACTER,
    DURATION,
    CLOCK
  }

  /**
   * The attribute of a variable.
   *
   * @param length the bits or characters of a string, and 0 for any other kind
   */
  record Type(Kind kind, int length) {
    /** The type of a kind that has no length. */
    public static Type of(Kind kind) {
      return new Type(kind, 0);
    }

    @Override
    public String toString() {
      return length == 0 ? kind.name() : kind + "(" + length + ")";
    }
  }

  /** A whole number of 24 bits. */
  record Fixed(int number) implements Value {
    @Override
    public Type type() {
      return Type.of(Kind.FIXED);
    }
  }

  /** A finite FLOAT. */
  record Real(double number) implements Value {
    @Override
    public Type type() {
      return Type.of(Kind.FLOAT);
    }
  }

  /** A bit string whose last bit is the lowest of {@code bits}: '110'B1 is 6, of length 3. */
  record Bits(int bits, int length) implements Value {
    @Override
    public Type type() {
      return new Type(Kind.BIT, length);
    }
  }

  /** A character string. Its length counts code points. */
  record Text(String characters) implements Value {
    @Override
    public Type type() {
      return new Type(Kind.CHARACTER, characters.codePointCount(0, characters.length()));
    }
  }

  /** An interval in tenths of a second. */
  record Duration(long tenths) implements Value {
    @Override
    public Type type() {
      return Type.of(Kind.DURATION);
    }
  }

  /** A time of day in seconds after midnight. */
  record Clock(int seconds) implements Value {
    @Override
    public Type type() {
      return Type.of(Kind.CLOCK);
    }
  }

  /** Its attribute. */
  Type type();
}
