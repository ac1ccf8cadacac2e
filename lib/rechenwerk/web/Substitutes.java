package rechenwerk.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teavm.jso.JSBody;
import rechenwerk.core.Resources;

/** The bodies of the methods that {@code rechenwerk.live.Patches} puts into other classes. */
final class Substitutes {
  /** From here on, doubles have no fraction. */
  private static final double WHOLE = 0x1p52;

  private Substitutes() {}

  /** {@link Resources#text}. The worker holds the shipped files. */
  static String text(String path) {
    return Objects.requireNonNull(shippedText(path), path);
  }

  /** {@link Character#toString(int)}. */
  static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  /** {@link Double#parseDouble}, for decimal numerals. TeaVM's does not round correctly. */
  static double parseDouble(String numeral) {
    double number = numberOf(numeral);
    if (numeral.isBlank() || Double.isNaN(number)) {
      throw new NumberFormatException(numeral);
    }
    return number;
  }

  /** {@link Math#rint}. A tie goes to the even number, as it does in an addition. */
  static double rint(double number) {
    double size = Math.abs(number);
    return size < WHOLE ? Math.signum(number) * (size + WHOLE - WHOLE) : number;
  }

  /** {@link Math#round(double)}. A tie goes up, also below zero. */
  static long round(double number) {
    double floor = Math.floor(number);
    return (long) (number - floor >= 0.5 ? floor + 1 : floor);
  }

  /** {@link BigDecimal#doubleValue}, correctly rounded too. */
  static double doubleValue(BigDecimal number) {
    return numberOf(number.toString());
  }

  /** {@link BigDecimal#precision}, counted and not estimated. */
  static int precision(BigDecimal number) {
    return number.unscaledValue().abs().toString().length();
  }

  /** {@link BigDecimal#round}. TeaVM's leaves a digit too many just above a power of ten. */
  static BigDecimal round(BigDecimal number, MathContext context) {
    int surplus = precision(number) - context.getPrecision();
    if (surplus <= 0 || context.getPrecision() == 0) {
      return number;
    }
    // Rounding 99.9 up gives one more digit again.
    return round(number.setScale(number.scale() - surplus, context.getRoundingMode()), context);
  }

  /** {@link String#split(String)}. An empty match at the start gives no empty piece. */
  static String[] split(String text, String expression) {
    Pattern separator = Pattern.compile(expression);
    String[] pieces = separator.split(text);
    Matcher first = separator.matcher(text);
    boolean startsEmpty = pieces.length > 1 && first.lookingAt() && first.end() == 0;
    return startsEmpty ? Arrays.copyOfRange(pieces, 1, pieces.length) : pieces;
  }

  /** {@link String#lines}. */
  static Stream<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      lines.add(text.substring(start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines.stream();
  }

  @JSBody(params = "numeral", script = "return Number(numeral);")
  private static native double numberOf(String numeral);

  @JSBody(params = "path", script = "return globalThis.shippedTexts[path];")
  private static native String shippedText(String path);
}
