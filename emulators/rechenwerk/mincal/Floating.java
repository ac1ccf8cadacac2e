package rechenwerk.mincal;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The four bytes of a G (3.4.2). The low three hold a whole mantissa of 23 bits and its sign, and
 * the fourth an exponent of two, in two's complement. A mantissa need not be normalised: the report
 * makes an integer into a G by giving it the exponent 0.
 */
final class Floating {
  private static final int MANTISSA_BITS = 23;
  private static final long SIGN = 1L << MANTISSA_BITS;
  private static final int EXPONENT_SHIFT = MANTISSA_BITS + 1;

  /** What would round to a mantissa of 24 bits at the largest exponent. */
  private static final double TOO_LARGE = Math.scalb(SIGN - 0.5, Byte.MAX_VALUE);

  private Floating() {}

  static boolean fits(double value) {
    return Math.abs(value) < TOO_LARGE;
  }

  static double decode(long bytes) {
    double magnitude = Math.scalb((double) (bytes & SIGN - 1), (byte) (bytes >> EXPONENT_SHIFT));
    return (bytes & SIGN) == 0 ? magnitude : -magnitude;
  }

  /** The nearest G to a value that {@link #fits}. Zero is four bytes of zero, as 3.7 needs it. */
  static long encode(double value) {
    double magnitude = Math.abs(value);
    int exponent = Math.max(Byte.MIN_VALUE, Math.getExponent(magnitude) - MANTISSA_BITS + 1);
    long mantissa = (long) Math.rint(Math.scalb(magnitude, -exponent));
    if (mantissa == SIGN) {
      mantissa /= 2;
      exponent++;
    }
    if (mantissa == 0) {
      return 0;
    }
    return (long) (exponent & Memory.BYTE) << EXPONENT_SHIFT | (value < 0 ? SIGN : 0) | mantissa;
  }

  /** The shortest decimal that stands for this G, so that 2.675 is rounded as it was written. */
  static BigDecimal decimal(long bytes) {
    double value = decode(bytes);
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (fits(rounded.doubleValue()) && encode(rounded.doubleValue()) == encode(value)) {
        return rounded;
      }
    }
  }
}
