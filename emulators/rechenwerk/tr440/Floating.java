package rechenwerk.tr440;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Floating-point words (page 24). The value is a fraction of 38 binary digits, or of 84 in double
 * length, times a power of 16 from -127 to 127; fraction and exponent are each in ones' complement.
 *
 * <p>Words are in the form of a register: {@link Word#stored} and {@link Word#loaded} lead to
 * memory and back. Rounding is to the nearest, and away from zero in a tie.
 */
public final class Floating {
  /** A number of double length: a word of type 0, and one of type 1 with 46 more digits. */
  public record Pair(long high, long low) {}

  /** Beyond this decimal exponent a constant is out of range, whatever its digits. */
  private static final int DECIMAL_LIMIT = 200;

  private Floating() {}

  /** The normalised word that is nearest to a number. */
  public static long single(BigDecimal value) throws OperandException {
    return nearest(value, Real.SINGLE).highWord();
  }

  /** The normalised pair of words that is nearest to a number. */
  public static Pair pair(BigDecimal value) throws OperandException {
    Real real = nearest(value, Real.DOUBLE);
    return new Pair(real.highWord(), real.lowWord());
  }

  private static Real nearest(BigDecimal value, int digits) throws OperandException {
    if (value.signum() == 0) {
      return Real.zero(digits);
    }
    if (Math.abs((long) value.precision() - value.scale()) > DECIMAL_LIMIT) {
      throw outOfRange();
    }
    BigDecimal plain = value.setScale(Math.max(value.scale(), 0));
    Real numerator = new Real(plain.unscaledValue(), 0, 0);
    Real denominator = new Real(BigInteger.TEN.pow(plain.scale()), 0, 0);
    Real real = numerator.over(denominator).rounded(digits);
    if (real.overflows() || real.isZero()) {
      throw outOfRange();
    }
    return real;
  }

  private static OperandException outOfRange() {
    return new OperandException(
        "the number is outside the floating-point range; write 0, or a magnitude from 7.46E-155 to"
            + " 8.37E152");
  }
}
