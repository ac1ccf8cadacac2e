package rechenwerk.tr440;

/**
 * A word packed in a {@code long}: two type bits above 48 bits of information (page 24).
 *
 * <p>The list numbers the bits from the left, 1 to 48. A number word, of type 0 or 1, has its sign
 * in bit 2. In a register bit 1 repeats the sign, and differs from it only after an overflow; in
 * memory bit 1 is the mark. Negative numbers are in ones' complement, so there are two zeros.
 */
public final class Word {
  /** The type of a floating-point number. */
  public static final int FLOATING = 0;

  /** The type of a fixed-point number. */
  public static final int FIXED = 1;

  /** The type of a pair of instructions. */
  public static final int INSTRUCTIONS = 2;

  /** The type of text, or any other bits. */
  public static final int TEXT = 3;

  /** The number of information bits. */
  public static final int BITS = 48;

  /** All information bits. */
  public static final long MASK = (1L << BITS) - 1;

  /** The binary digits of a fixed-point number. */
  public static final int DIGITS = 46;

  /** The largest fixed-point number. */
  public static final long LARGEST = (1L << DIGITS) - 1;

  /** Bit 1. */
  public static final long MARK = 1L << BITS - 1;

  static final long SIGN = 1L << DIGITS;
  static final int OCTAD = 0xFF;
  static final long FLOATING_ZERO = of(FLOATING, 0);
  static final long FIXED_ZERO = of(FIXED, 0);

  private static final int SPARE_BITS = Long.SIZE - BITS;
  private static final long FIRST_WITHOUT_MARK = of(INSTRUCTIONS, 0);

  private Word() {}

  /** A word of this type with the low 48 of these bits. */
  public static long of(int type, long bits) {
    return (long) type << BITS | bits & MASK;
  }

  /** A word of this type with two half words. */
  public static long ofHalves(int type, int left, int right) {
    return of(type, (long) left << HalfWord.BITS | right & HalfWord.MASK);
  }

  /** A fixed-point number as a register holds it. */
  public static long fixed(long value) {
    return of(FIXED, value < 0 ? value - 1 : value);
  }

  /** The type, 0 to 3. */
  public static int type(long word) {
    return (int) (word >>> BITS);
  }

  /** The 48 bits without the type. */
  public static long bits(long word) {
    return word & MASK;
  }

  /** The left half word. */
  public static int left(long word) {
    return (int) (word >>> HalfWord.BITS) & HalfWord.MASK;
  }

  /** The right half word. */
  public static int right(long word) {
    return (int) word & HalfWord.MASK;
  }

  /** The 48 bits of a register as a signed number. Both zeros give 0. */
  public static long value(long word) {
    long extended = word << SPARE_BITS >> SPARE_BITS;
    return extended < 0 ? extended + 1 : extended;
  }

  /** Whether the type is 0 or 1, so that the word has a sign and, in memory, a mark. */
  public static boolean isNumber(long word) {
    return word < FIRST_WITHOUT_MARK;
  }

  /** Whether bit 1, the sign in a register, is set. */
  public static boolean isNegative(long word) {
    return (word & MARK) != 0;
  }

  /** A word from memory as a register holds it: in a number, bit 1 repeats bit 2. */
  public static long loaded(long word) {
    return isNumber(word) ? word & ~MARK | (word & SIGN) << 1 : word;
  }

  /** A word from a register as memory holds it: a number has no mark. */
  public static long stored(long word) {
    return isNumber(word) ? word & ~MARK : word;
  }

  /** The word with the other sign. A floating-point number keeps its exponent. */
  public static long negated(long word) {
    return word ^ (type(word) == FLOATING ? MASK ^ OCTAD : MASK);
  }

  /** The twelve hexadecimal digits of the information. */
  public static String hex(long word) {
    return HalfWord.hex(left(word)) + HalfWord.hex(right(word));
  }

  /** The word without its sign. Types 2 and 3 have none. */
  static long magnitude(long word) {
    return isNumber(word) && isNegative(word) ? negated(word) : word;
  }

  static int higherType(long first, long second) {
    return Math.max(type(first), type(second));
  }

  /** The half that an address selects: an even one the left, an odd one the right. */
  static int half(long word, int address) {
    return right(word >>> halfShift(address));
  }

  /** How far that half lies from the right end. A branch here would be guessed wrong too often. */
  static int halfShift(int address) {
    return (~address & 1) * HalfWord.BITS;
  }

  /** The word with other information, and its own type. */
  static long withBits(long word, long bits) {
    return word & ~MASK | bits & MASK;
  }

  /** A half word as a fixed-point number, filled with its sign; minus zero stays. */
  static long widened(int half) {
    return of(FIXED, half << Integer.SIZE - HalfWord.BITS >> Integer.SIZE - HalfWord.BITS);
  }

  /** The sum of 48 bits. Subtracting the complement gives minus zero only for two minus zeros. */
  static long sum(long first, long second) {
    long difference = (first & MASK) - (~second & MASK);
    return difference < 0 ? difference + MASK : difference;
  }

  /** Whether this is a number in a register that needs more than its 46 digits. */
  static boolean overflows(long word) {
    return isNumber(word) && ((word ^ word << 1) & MARK) != 0;
  }

  /** As many ones as asked for, at the right. */
  static long ones(int count) {
    return (1L << count) - 1;
  }
}
