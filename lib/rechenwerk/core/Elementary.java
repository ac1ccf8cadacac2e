package rechenwerk.core;

/**
 * The elementary functions of finite numbers, with the same bits everywhere. In the browser even
 * {@code StrictMath} is the browser's own, whose last digit differs now and then. These sum a
 * series in {@link Wide} numbers, and round once.
 */
public final class Elementary {
  private static final Wide LN_2 = new Wide(0.6931471805599453, 2.3190468138462996e-17);

  /** A series ends with a term that is this small beside its sum. */
  private static final double NEGLIGIBLE = 1e-24;

  /** Beyond this argument, exp is zero or infinite. */
  private static final double EXP_RANGE = 750;

  /** Beyond this argument, atan is a quarter turn. */
  private static final double ATAN_RANGE = 1e18;

  private static final int FRACTION_BITS = 52;

  private Elementary() {}

  /** The sine of an angle in radians. */
  public static double sin(double radians) {
    return sine(Angle.of(radians)).high();
  }

  /** The cosine of an angle in radians. */
  public static double cos(double radians) {
    return sine(Angle.of(radians).plusQuarter()).high();
  }

  /** The tangent of an angle in radians. */
  public static double tan(double radians) {
    Angle angle = Angle.of(radians);
    return sine(angle).over(sine(angle.plusQuarter())).high();
  }

  /** The angle, in radians, that has this tangent. */
  public static double atan(double tangent) {
    Wide size = Wide.of(Math.min(Math.abs(tangent), ATAN_RANGE));
    Wide angle = size.high() > 1 ? Angle.QUARTER_TURN.minus(arc(Wide.ONE.over(size))) : arc(size);
    return tangent < 0 ? -angle.high() : angle.high();
  }

  /** The natural logarithm: negative infinity of zero, and NaN of a negative number. */
  public static double ln(double number) {
    if (number <= 0) {
      return number == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
    return logarithm(number).high();
  }

  /** The exponential function; infinity if the result is too large. */
  public static double exp(double exponent) {
    return exponential(Wide.of(exponent));
  }

  /** The power; infinite if it is too large, and NaN for a fractional one of a negative base. */
  public static double pow(double base, double exponent) {
    if (exponent == 0 || base == 1) {
      return 1;
    }
    if (base == 0) {
      return exponent > 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (base < 0) {
      double size = exponent == Math.rint(exponent) ? pow(-base, exponent) : Double.NaN;
      return exponent / 2 == Math.rint(exponent / 2) ? size : -size;
    }
    Wide logarithm = logarithm(base);
    double rough = logarithm.high() * exponent;
    return Math.abs(rough) > EXP_RANGE
        ? exp(rough)
        : exponential(logarithm.times(Wide.of(exponent)));
  }

  private static Wide sine(Angle angle) {
    boolean isCosine = angle.quarters() % 2 == 1;
    Wide factor = angle.rest().times(angle.rest()).negated();
    Wide term = isCosine ? Wide.ONE : angle.rest();
    Wide sum = term;
    for (int power = isCosine ? 2 : 3; matters(term, sum); power += 2) {
      term = term.times(factor).over(Wide.of(power * (power - 1)));
      sum = sum.plus(term);
    }
    return angle.quarters() < 2 ? sum : sum.negated();
  }

  /** The arc tangent from 0 to 1. The upper half is measured from 1, where the series is slow. */
  private static Wide arc(Wide tangent) {
    boolean isUpper = 2 * tangent.high() > 1;
    Wide small = isUpper ? towardsZero(tangent) : tangent;
    Wide angle = oddSeries(small, small.times(small).negated());
    return isUpper ? angle.plus(Angle.QUARTER_TURN.over(Wide.of(2))) : angle;
  }

  private static Wide logarithm(double number) {
    boolean isSubnormal = number < Double.MIN_NORMAL;
    double normal = isSubnormal ? scaled(number, FRACTION_BITS) : number;
    int twos = Math.getExponent(normal);
    if (scaled(normal, -twos) > Math.sqrt(2)) {
      twos++;
    }
    Wide small = towardsZero(Wide.of(scaled(normal, -twos)));
    Wide half = oddSeries(small, small.times(small));
    return half.plus(half).plus(LN_2.times(Wide.of(isSubnormal ? twos - FRACTION_BITS : twos)));
  }

  private static double exponential(Wide exponent) {
    if (Math.abs(exponent.high()) > EXP_RANGE) {
      return exponent.high() < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double twos = Math.rint(exponent.high() / LN_2.high());
    Wide rest = exponent.minus(LN_2.times(Wide.of(twos)));
    Wide term = Wide.ONE;
    Wide sum = term;
    for (int power = 1; matters(term, sum); power++) {
      term = term.times(rest).over(Wide.of(power));
      sum = sum.plus(term);
    }
    return scaled(sum.high(), (int) twos);
  }

  /** (x - 1) / (x + 1). */
  private static Wide towardsZero(Wide number) {
    return number.minus(Wide.ONE).over(number.plus(Wide.ONE));
  }

  /** x + x f / 3 + x f f / 5 and so on, for a first term x and a factor f. */
  private static Wide oddSeries(Wide first, Wide factor) {
    Wide power = first;
    Wide sum = first;
    for (int divisor = 3; matters(power, sum); divisor += 2) {
      power = power.times(factor);
      sum = sum.plus(power.over(Wide.of(divisor)));
    }
    return sum;
  }

  private static boolean matters(Wide term, Wide sum) {
    return Math.abs(term.high()) > NEGLIGIBLE * Math.abs(sum.high());
  }

  /** In two steps, since the power of two may itself be no double. */
  private static double scaled(double number, int twos) {
    return number * powerOfTwo(twos / 2) * powerOfTwo(twos - twos / 2);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << FRACTION_BITS);
  }
}
