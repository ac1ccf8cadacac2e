package rechenwerk.tas;

import java.util.regex.Pattern;
import rechenwerk.tr440.Word;

/** The values of tokens that are whole numbers. */
final class Numerals {
  static final int TETRAD = 4;
  static final int HEXADECIMAL = 16;

  private static final Pattern DECIMAL_DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern TETRADS = Pattern.compile("[0-9A-F]{1,12}");

  private Numerals() {}

  static boolean isDecimal(String text) {
    return DECIMAL_DIGITS.matcher(text).matches();
  }

  /** The value of a decimal or hexadecimal token. */
  static long value(Token token) {
    return token.is(Token.Kind.HEXADECIMAL) ? hexadecimal(token) : decimal(token, "");
  }

  /** The value of a decimal token that ends in a letter, as 2R and 0K do. */
  static long decimal(Token token, String suffix) {
    String digits = token.text().substring(0, token.text().length() - suffix.length());
    if (!isDecimal(digits)) {
      throw token.unexpected("a whole number");
    }
    long value = 0;
    for (char digit : digits.toCharArray()) {
      value = 10 * value + digit - '0';
      if (value > Word.MASK) {
        throw token.reject(token.quoted() + " is too large for a word");
      }
    }
    return value;
  }

  private static long hexadecimal(Token token) {
    if (!TETRADS.matcher(token.text()).matches()) {
      throw token.reject(
          "a hexadecimal constant has 1 to 12 digits from 0 to F;"
              + " for a string, write two apostrophes on each side");
    }
    return Long.parseLong(token.text(), HEXADECIMAL);
  }
}
