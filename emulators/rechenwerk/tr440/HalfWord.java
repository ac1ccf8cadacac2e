package rechenwerk.tr440;

import java.util.Locale;

/** A half word in an {@code int}: an instruction, an address or a number in ones' complement. */
public final class HalfWord {
  /** The number of bits. */
  public static final int BITS = 24;

  /** All bits, which is also minus zero. */
  public static final int MASK = (1 << BITS) - 1;

  /** The binary digits of a number of half length, which has two sign bits. */
  public static final int DIGITS = 22;

  static final int SIGN = 1 << BITS - 1;

  private HalfWord() {}

  /** The half word for a signed number; a larger one wraps as a sum would. */
  public static int of(long value) {
    int wrapped = (int) (value % MASK);
    return wrapped < 0 ? wrapped + MASK : wrapped;
  }

  /** The signed number. Both zeros give 0. */
  public static int value(int half) {
    return half >= SIGN ? half - MASK : half;
  }

  /** The six hexadecimal digits. */
  public static String hex(int half) {
    return Integer.toHexString(half & MASK | MASK + 1).substring(1).toUpperCase(Locale.ROOT);
  }

  static int negated(int half) {
    return half ^ MASK;
  }

  /** The sum, which is minus zero only for two minus zeros. */
  static int sum(int first, int second) {
    return difference(first, negated(second));
  }

  static int difference(int first, int second) {
    int difference = first - second;
    return difference < 0 ? difference + MASK : difference;
  }

  /** A signed parameter of 8 bits, filled with its sign. */
  static int ofParameter(int octad) {
    return (byte) octad & MASK;
  }
}
