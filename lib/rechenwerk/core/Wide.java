package rechenwerk.core;

/**
 * A number of about 32 digits, as the sum of two doubles. The sums and products are Knuth's and
 * Dekker's, which recover what a double's rounding has lost.
 *
 * @param high the double that is nearest to it
 */
record Wide(double high, double low) {
  static final Wide ONE = of(1);

  /** 2^27 + 1 cuts a double into halves whose products are exact. */
  private static final double SPLITTER = 134_217_729;

  static Wide of(double number) {
    return new Wide(number, 0);
  }

  Wide negated() {
    return new Wide(-high, -low);
  }

  Wide plus(Wide other) {
    Wide highs = sum(high, other.high);
    Wide lows = sum(low, other.low);
    Wide rough = sum(highs.high, highs.low + lows.high);
    return sum(rough.high, rough.low + lows.low);
  }

  Wide minus(Wide other) {
    return plus(other.negated());
  }

  Wide times(Wide other) {
    Wide highs = product(high, other.high);
    return sum(highs.high, highs.low + (high * other.low + low * other.high));
  }

  Wide over(Wide divisor) {
    double quotient = high / divisor.high;
    Wide remainder = minus(divisor.times(of(quotient)));
    return sum(quotient, remainder.high / divisor.high);
  }

  private static Wide sum(double left, double right) {
    double rounded = left + right;
    double fromRight = rounded - left;
    return new Wide(rounded, (left - (rounded - fromRight)) + (right - fromRight));
  }

  private static Wide product(double left, double right) {
    double rounded = left * right;
    Wide first = halves(left);
    Wide second = halves(right);
    double lost = first.high * second.high - rounded + first.high * second.low;
    return new Wide(rounded, lost + first.low * second.high + first.low * second.low);
  }

  private static Wide halves(double number) {
    double scaled = SPLITTER * number;
    double upper = scaled - (scaled - number);
    return new Wide(upper, number - upper);
  }
}
