package rechenwerk.periphery;

import java.math.BigDecimal;
import java.math.MathContext;
import rechenwerk.core.Columns;
import rechenwerk.core.SourceText;

/** What the transfers need to know about values: ranges, lengths and spellings. */
final class Values {
  static final int LARGEST_FIXED = (1 << (Value.WORD_BITS - 1)) - 1;
  static final int SMALLEST_FIXED = -LARGEST_FIXED - 1;

  /** Any decimal of 15 digits survives the trip through a double, so 2.675 rounds as written. */
  private static final MathContext SIGNIFICANT = new MathContext(15);

  private Values() {}

  /** What a variable holds before anything is put into it. */
  static Value blank(Value.Type type) {
    return switch (type.kind()) {
      case FIXED -> new Value.Fixed(0);
      case FLOAT -> new Value.Real(0);
      case BIT -> new Value.Bits(0, type.length());
      case CHARACTER -> new Value.Text(" ".repeat(type.length()));
      case DURATION -> new Value.Duration(0);
      case CLOCK -> new Value.Clock(0);
    };
  }

  /** The nearest FIXED number. */
  static Value.Fixed fixed(double number) {
    long nearest = Math.round(number);
    if (nearest < SMALLEST_FIXED || nearest > LARGEST_FIXED) {
      throw TransferFailure.overflow(numeral(number) + " is too large for FIXED");
    }
    return new Value.Fixed((int) nearest);
  }

  /** A FLOAT, which is never infinite. */
  static Value.Real real(double number) {
    if (!Double.isFinite(number)) {
      throw TransferFailure.overflow("the number is too large for FLOAT");
    }
    return new Value.Real(number);
  }

  /** The text, cut or filled with blanks at its right (4-2.1). */
  static String resized(String text, int length) {
    int present = text.codePointCount(0, text.length());
    return present >= length
        ? text.substring(0, text.offsetByCodePoints(0, length))
        : text + " ".repeat(length - present);
  }

  /** The bits, cut or filled with zeros at their right (4-2.1). */
  static Value.Bits resized(Value.Bits string, int length) {
    int added = length - string.length();
    return new Value.Bits(added >= 0 ? string.bits() << added : string.bits() >>> -added, length);
  }

  /** One digit for each bit. */
  static String binary(Value.Bits string) {
    return Columns.zeroFilled(Integer.toBinaryString(string.bits()), string.length());
  }

  /** The digits of a FLOAT that mean something, the same on every Java. */
  static BigDecimal decimal(double number) {
    return new BigDecimal(number).round(SIGNIFICANT).stripTrailingZeros();
  }

  /** A number for a message or a label. */
  static String numeral(double number) {
    BigDecimal decimal = decimal(number);
    boolean ordinary = Math.abs(decimal.scale()) <= SIGNIFICANT.getPrecision();
    return ordinary ? decimal.toPlainString() : decimal.toString();
  }

  /** The value as a program would write it. */
  static String spelling(Value value) {
    if (value instanceof Value.Fixed fixed) {
      return Integer.toString(fixed.number());
    }
    if (value instanceof Value.Real real) {
      return numeral(real.number());
    }
    if (value instanceof Value.Bits string) {
      return "'" + binary(string) + "'B1";
    }
    if (value instanceof Value.Text text) {
      return "'" + text.characters().replace("'", "''") + "'";
    }
    if (value instanceof Value.Duration duration) {
      return BigDecimal.valueOf(duration.tenths(), 1).toPlainString() + " SEC";
    }
    return Times.clock(((Value.Clock) value).seconds());
  }

  /** The text as a scanner sees it outside strings: in upper case, with plain blanks and zeros. */
  static String folded(String text) {
    StringBuilder folded = new StringBuilder();
    text.codePoints().map(SourceText::fold).forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
