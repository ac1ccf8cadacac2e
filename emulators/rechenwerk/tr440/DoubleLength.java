package rechenwerk.tr440;

/**
 * A fixed-point number of double length, {@code high * 2^46 + low}, as a sign and a magnitude. It
 * is a working register that is used again and again, so that no instruction allocates.
 */
final class DoubleLength {
  private static final int HALF_DIGITS = Word.DIGITS / 2;

  /** The quotient's digits in one step of the long division: as many as a long has room for. */
  private static final int DIVISION_STEP = 16;

  boolean negative;
  long high;

  /** Always below 2^46. */
  long low;

  /** Takes the value of two words, whose signs may differ. Zero is positive. */
  DoubleLength set(long highWord, long lowWord) {
    return setSigned(Word.value(highWord), Word.value(lowWord));
  }

  /** Takes the product of two numbers, from the four products of their halves. */
  DoubleLength setProduct(long first, long second) {
    long firstHigh = Math.abs(first) >> HALF_DIGITS;
    long firstLow = Math.abs(first) & Word.ones(HALF_DIGITS);
    long secondHigh = Math.abs(second) >> HALF_DIGITS;
    long secondLow = Math.abs(second) & Word.ones(HALF_DIGITS);
    long middle = firstHigh * secondLow + firstLow * secondHigh;
    long upper = firstHigh * secondHigh + (middle >> HALF_DIGITS);
    long lower = firstLow * secondLow + ((middle & Word.ones(HALF_DIGITS)) << HALF_DIGITS);
    return first < 0 == second < 0 ? setSigned(upper, lower) : setSigned(-upper, -lower);
  }

  /** Adds {@code upper * 2^46 + lower}. */
  DoubleLength add(long upper, long lower) {
    return setSigned(signed(high) + upper, signed(low) + lower);
  }

  /** Gives A and Q the same sign without changing their value, and says whether they differed. */
  boolean alignSigns(Registers registers) {
    if (Word.isNegative(registers.ra) == Word.isNegative(registers.rq)) {
      return false;
    }
    set(registers.ra, registers.rq);
    if (high == 0 && low == 0) {
      negative = Word.isNegative(registers.ra);
    }
    registers.ra = Word.withBits(registers.ra, highBits());
    registers.rq = Word.withBits(registers.rq, lowBits());
    return true;
  }

  /** Leaves the quotient's magnitude in high, and the remainder's in low. High must be smaller. */
  void divideBy(long magnitude) {
    long quotient = 0;
    long remainder = high;
    int digitsLeft = Word.DIGITS;
    while (digitsLeft > 0) {
      int digits = remainder == 0 ? digitsLeft : Math.min(DIVISION_STEP, digitsLeft);
      digitsLeft -= digits;
      long part = remainder << digits | low >> digitsLeft & Word.ones(digits);
      quotient = quotient << digits | part / magnitude;
      remainder = part % magnitude;
    }
    high = quotient;
    low = remainder;
  }

  /** The magnitude without its last digits, rounded up from a half. */
  long rounded(int droppedDigits) {
    long kept = (high << Word.DIGITS - droppedDigits) + (low >> droppedDigits);
    return kept + (low >> droppedDigits - 1 & 1);
  }

  /** A magnitude with this number's sign. */
  long signed(long magnitude) {
    return negative ? -magnitude : magnitude;
  }

  /** The 48 bits of the first word. Both words carry the sign, if need be as a minus zero. */
  long highBits() {
    return bitsOf(high);
  }

  long lowBits() {
    return bitsOf(low);
  }

  private long bitsOf(long magnitude) {
    return (negative ? ~magnitude : magnitude) & Word.MASK;
  }

  private DoubleLength setSigned(long upper, long lower) {
    negative = upper + (lower >> Word.DIGITS) < 0;
    high = signed(upper) + (signed(lower) >> Word.DIGITS);
    low = signed(lower) & Word.LARGEST;
    return this;
  }
}
