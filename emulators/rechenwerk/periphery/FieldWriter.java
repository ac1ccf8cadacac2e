package rechenwerk.periphery;

import java.math.BigDecimal;
import rechenwerk.core.Columns;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Numerals;

/** Turns a value into the characters of its field (4-6.3.3.1). */
final class FieldWriter {
  private static final int MOST_HOURS = 99;

  private FieldWriter() {}

  /** Exactly as many characters as the format is wide. {@link FieldRules} has matched the two. */
  static String write(Format.Data format, Value value) {
    return switch (format.code()) {
      case A -> Values.resized(((Value.Text) value).characters(), format.width());
      case B1 -> Values.resized(Values.binary((Value.Bits) value), format.width());
      case B3 -> Values.resized(octal((Value.Bits) value), format.width());
      case F ->
          rightAligned(
              Numerals.fixedPoint(decimal(value), format.width(), format.decimals()), format);
      case E ->
          rightAligned(
              Numerals.floatingPoint(decimal(value), format.width(), format.decimals()), format);
      case D -> rightAligned(duration((Value.Duration) value, format), format);
      case T -> rightAligned(Values.spelling(value), format);
    };
  }

  private static String rightAligned(String text, Format.Data format) {
    if (text.length() > format.width()) {
      throw TransferFailure.overflow(
          Diagnostic.quote(text)
              + " does not fit "
              + format
              + "; it needs a width of "
              + text.length());
    }
    return Columns.rightAligned(text, format.width());
  }

  private static String octal(Value.Bits string) {
    int digits = (string.length() + FieldRules.OCTAL_BITS - 1) / FieldRules.OCTAL_BITS;
    Value.Bits filled = Values.resized(string, digits * FieldRules.OCTAL_BITS);
    return Columns.zeroFilled(Integer.toOctalString(filled.bits()), digits);
  }

  private static BigDecimal decimal(Value value) {
    return value instanceof Value.Fixed fixed
        ? BigDecimal.valueOf(fixed.number())
        : Values.decimal(((Value.Real) value).number());
  }

  private static String duration(Value.Duration duration, Format.Data format) {
    boolean withTenths = format.decimals() == 1;
    long tenths = Math.abs(duration.tenths());
    long seconds = (withTenths ? tenths : tenths + Times.TENTHS / 2) / Times.TENTHS;
    long hours = seconds / Times.SECONDS_PER_HOUR;
    if (hours > MOST_HOURS) {
      throw TransferFailure.overflow(
          hours + " HRS do not fit " + format + ", which has two digits for the hours");
    }
    boolean negative = duration.tenths() < 0 && (withTenths || seconds > 0);
    return (negative ? "-" : "")
        + (hours + " HRS ")
        + (Times.twoDigits(Times.minutesOf(seconds)) + " MIN ")
        + Times.twoDigits(Times.secondsOf(seconds))
        + (withTenths ? "." + tenths % Times.TENTHS : "")
        + " SEC";
  }
}
