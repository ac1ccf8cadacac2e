package rechenwerk.tr440;

import java.math.BigInteger;

/**
 * A floating-point number of any length: {@code fraction / 2^digits * 16^exponent}. Sums and
 * products are exact, and keep the exponent that the machine has before it normalises.
 */
record Real(BigInteger fraction, int digits, int exponent) {
  static final int SINGLE = 38;
  static final int DOUBLE = SINGLE + Word.DIGITS;
  static final int TETRAD = 4;
  static final int LARGEST_EXPONENT = 127;

  /** One, as the machine would hold it. */
  static final Real ONE = new Real(BigInteger.ONE, TETRAD, 1);

  /** Zero has the smallest exponent, so that aligning to it costs no digit. */
  static Real zero(int digits) {
    return new Real(BigInteger.ZERO, digits, -LARGEST_EXPONENT);
  }

  static Real of(long word) {
    return new Real(BigInteger.valueOf(fractionOf(word)), SINGLE, exponentOf(word));
  }

  static Real of(long high, long low) {
    return new Real(join(fractionOf(high), Word.value(low)), DOUBLE, exponentOf(high));
  }

  /** A fixed-point number of double length, with the point at the left. */
  static Real ofFixed(long high, long low) {
    return new Real(join(Word.value(high), Word.value(low)), 2 * Word.DIGITS, 0);
  }

  static long fractionOf(long word) {
    return Word.value(Word.isNegative(word) ? word | Word.OCTAD : word & ~Word.OCTAD) >> Byte.SIZE;
  }

  static int exponentOf(long word) {
    return HalfWord.value(HalfWord.ofParameter((int) word));
  }

  /** The word with another exponent; one that is too large loses its upper bits. */
  static long withExponent(long word, int exponent) {
    int bits = exponent < 0 ? Word.OCTAD + exponent : exponent & LARGEST_EXPONENT;
    return word & ~Word.OCTAD | bits;
  }

  private static BigInteger join(long high, long low) {
    return BigInteger.valueOf(high).shiftLeft(Word.DIGITS).add(BigInteger.valueOf(low));
  }

  boolean isZero() {
    return fraction.signum() == 0;
  }

  boolean overflows() {
    return exponent > LARGEST_EXPONENT;
  }

  Real negated() {
    return new Real(fraction.negate(), digits, exponent);
  }

  Real plus(Real other) {
    int lowest = Math.min(scale(), other.scale());
    int larger = Math.max(exponent, other.exponent);
    BigInteger sum =
        fraction.shiftLeft(scale() - lowest).add(other.fraction.shiftLeft(other.scale() - lowest));
    return new Real(sum, TETRAD * larger - lowest, larger);
  }

  Real minus(Real other) {
    return plus(other.negated());
  }

  Real times(Real other) {
    return new Real(
        fraction.multiply(other.fraction), digits + other.digits, exponent + other.exponent);
  }

  /** The quotient, cut off so far to the right that it rounds as the exact one does. */
  Real over(Real divisor) {
    int extra = DOUBLE + 2 + divisor.fraction.bitLength();
    return new Real(
        fraction.shiftLeft(extra).divide(divisor.fraction),
        digits + extra - divisor.digits,
        exponent - divisor.exponent);
  }

  /** Normalised and rounded to a length. A number that is too small becomes zero. */
  Real rounded(int length) {
    int places = fraction.abs().bitLength() + scale();
    Real result = roundedAt(length, Math.floorDiv(places + TETRAD - 1, TETRAD));
    return isZero() || result.exponent < -LARGEST_EXPONENT ? zero(length) : result;
  }

  /** Rounded to a length at a given exponent, or at the next if the fraction would reach 1. */
  Real roundedAt(int length, int target) {
    BigInteger doubled = fraction.abs().shiftLeft(scale() + length - TETRAD * target + 1);
    BigInteger magnitude = doubled.add(BigInteger.ONE).shiftRight(1);
    if (magnitude.bitLength() > length) {
      return roundedAt(length, target + 1);
    }
    return new Real(fraction.signum() < 0 ? magnitude.negate() : magnitude, length, target);
  }

  /** The tetrads by which normalising has shifted this number to the left to give the result. */
  int tetradsTo(Real result) {
    return result.isZero() ? 0 : Math.max(exponent - result.exponent, 0);
  }

  /** The first or only word of a rounded number. */
  long highWord() {
    long magnitude = fraction.abs().shiftRight(digits - SINGLE).longValue();
    return withExponent(signed(Word.FLOATING, magnitude << Byte.SIZE), exponent);
  }

  /** The second word of a number that is rounded to double length. */
  long lowWord() {
    return signed(Word.FIXED, fraction.abs().longValue() & Word.LARGEST);
  }

  /** The power of two that the last digit stands for. */
  private int scale() {
    return TETRAD * exponent - digits;
  }

  private long signed(int type, long magnitude) {
    return Word.of(type, fraction.signum() < 0 ? ~magnitude : magnitude);
  }
}
