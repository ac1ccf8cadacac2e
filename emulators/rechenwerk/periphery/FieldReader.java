package rechenwerk.periphery;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;

/** Turns the characters of a field into a value (4-6.3.3.1). */
final class FieldReader {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:E([+-]?\\d{1,4}))?");
  private static final Pattern DURATION =
      Pattern.compile(
          "-?(?=\\d)(?:(\\d\\d?) *HRS *)?(?:(\\d\\d?) *MIN *)?(?:(\\d\\d?)(?:\\.(\\d))? *SEC)?");
  private static final int TENTHS_GROUP = 4;

  private final Format.Data format;
  private final Value.Type type;
  private final String field;
  private final String source;

  /**
   * Takes a format that {@link FieldRules} has matched with the type.
   *
   * @param source where the field stands, for a message
   */
  FieldReader(Format.Data format, Value.Type type, String field, String source) {
    this.format = format;
    this.type = type;
    this.field = field;
    this.source = source;
  }

  Value read() {
    return switch (format.code()) {
      case A -> new Value.Text(Values.resized(field, type.length()));
      case B1 -> bits(1, "binary digits");
      case B3 -> bits(FieldRules.OCTAL_BITS, "octal digits");
      case F, E -> number();
      case D -> duration();
      case T ->
          new Value.Clock(
              Times.parseClock(content()).orElseThrow(() -> unreadable("a time such as 9:05:00")));
    };
  }

  private String content() {
    return Values.folded(field).strip();
  }

  private Value bits(int bitsPerDigit, String expected) {
    String digits = content();
    int radix = 1 << bitsPerDigit;
    if (digits.isEmpty() || digits.chars().anyMatch(each -> each < '0' || each >= '0' + radix)) {
      throw unreadable(expected);
    }
    int kept = Math.min(digits.length(), Value.WORD_BITS / bitsPerDigit);
    int bits = Integer.parseInt(digits.substring(0, kept), radix);
    return Values.resized(new Value.Bits(bits, kept * bitsPerDigit), type.length());
  }

  private Value number() {
    Matcher parts = NUMBER.matcher(content());
    if (!parts.matches()) {
      throw unreadable("one number within the field's width");
    }
    if (parts.group(2) != null && format.code() == Format.Code.F) {
      throw unreadable("a number without an exponent");
    }
    int implied = parts.group(1).contains(".") ? 0 : Math.max(0, format.decimals());
    int exponent = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    double number =
        new BigDecimal(parts.group(1)).scaleByPowerOfTen(exponent - implied).doubleValue();
    Value.Real real = Values.real(number);
    if (type.kind() == Value.Kind.FLOAT) {
      return real;
    }
    if (number != Math.rint(number)) {
      throw unreadable("a whole number for a FIXED variable");
    }
    return Values.fixed(number);
  }

  private Value duration() {
    Matcher parts = DURATION.matcher(content());
    if (!parts.matches()) {
      throw unreadable("a duration such as 9 HRS 12 MIN 46.7 SEC, with two digits at most in each");
    }
    String tenth = parts.group(TENTHS_GROUP);
    int tenths = Times.secondsIn(parts) * Times.TENTHS;
    tenths += tenth == null ? 0 : Integer.parseInt(tenth);
    return new Value.Duration(parts.group().startsWith("-") ? -tenths : tenths);
  }

  private TransferFailure unreadable(String expected) {
    String found = field.isBlank() ? "an empty field" : Diagnostic.quote(field);
    return TransferFailure.error(
        format + " cannot read " + found + " in " + source + "; expected " + expected);
  }
}
