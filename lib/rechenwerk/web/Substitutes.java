package rechenwerk.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.teavm.jso.JSBody;
import rechenwerk.core.Resources;

/** The bodies of the methods that {@code rechenwerk.live.Patches} puts into other classes. */
final class Substitutes {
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
