package rechenwerk.nova;

/**
 * Some bits of an instruction, numbered from the left as in the package's picture. This is a record
 * and no enum, because only then does the JIT compiler treat its bounds as constants.
 */
record Field(int first, int last) {
  static final Field SOURCE = new Field(1, 2);
  static final Field ACCUMULATOR = new Field(3, 4);

  static final Field INDIRECT = new Field(5, 5);
  static final Field INDEX = new Field(6, 7);
  static final Field DISPLACEMENT = new Field(8, 15);

  static final Field FUNCTION = new Field(5, 7);
  static final Field PLUS_DESTINATION = new Field(5, 5);
  static final Field PLAIN_SOURCE = new Field(6, 6);
  static final Field PLUS_ONE = new Field(7, 7);
  static final Field SHIFT = new Field(8, 9);
  static final Field CARRY = new Field(10, 11);
  static final Field NO_LOAD = new Field(12, 12);
  static final Field SKIP = new Field(13, 15);
  static final Field TRAP_NUMBER = new Field(5, 11);

  static final Field PULSE = new Field(8, 9);
  static final Field DEVICE = new Field(10, 15);

  /** The values of {@link #INDEX} that name no accumulator. */
  static final int PAGE_ZERO = 0;

  static final int RELATIVE = 1;

  int of(int word) {
    return word >> shift() & ones();
  }

  int signed(int word) {
    return word << Word.BITS + first >> Integer.SIZE - width();
  }

  boolean isSet(int word) {
    return (word & mask()) != 0;
  }

  int mask() {
    return ones() << shift();
  }

  private int ones() {
    return (1 << width()) - 1;
  }

  private int width() {
    return last - first + 1;
  }

  private int shift() {
    return Word.BITS - 1 - last;
  }
}
