package rechenwerk.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as the formats F and E spell them (PEARL 4-6.3.3.1), on every machine alike. The text is
 * not filled up to the width of its field, and may be too long for it.
 */
public final class Numerals {
  private static final int EXPONENT_DIGITS = 2;

  private Numerals() {}

  /** Such as {@code -12.50}. The zero before the point gives way in a narrow field. */
  public static String fixedPoint(BigDecimal number, int width, int decimals) {
    String text = number.setScale(Math.max(0, decimals), RoundingMode.HALF_UP).toPlainString();
    return text.length() > width ? text.replaceFirst("^(-?)0\\.", "$1.") : text;
  }

  /** Such as {@code -.125E+02}. Without a count of digits, it has as many as fit beside a sign. */
  public static String floatingPoint(BigDecimal number, int width, int digits) {
    if (digits > 0) {
      return normalized(number, digits);
    }
    int aroundTheDigits = normalized(number.abs().negate(), 1).length() - 1;
    return normalized(number, Math.max(1, width - aroundTheDigits));
  }

  private static String normalized(BigDecimal number, int digits) {
    BigDecimal rounded = number.abs().round(new MathContext(digits, RoundingMode.HALF_UP));
    int exponent = number.signum() == 0 ? 0 : rounded.precision() - rounded.scale();
    String mantissa = rounded.unscaledValue().toString();
    return (number.signum() < 0 ? "-." : ".")
        + mantissa
        + "0".repeat(digits - mantissa.length())
        + (exponent < 0 ? "E-" : "E+")
        + Columns.decimal(Math.abs(exponent), EXPONENT_DIGITS);
  }
}
