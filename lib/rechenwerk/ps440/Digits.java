package rechenwerk.ps440;

import java.util.Locale;

/** Numbers of a fixed width, in any locale. */
final class Digits {
  private Digits() {}

  static String decimal(int number, int width) {
    return padded(Integer.toString(number), width);
  }

  static String hexadecimal(int number, int width) {
    return padded(Integer.toHexString(number).toUpperCase(Locale.ROOT), width);
  }

  private static String padded(String digits, int width) {
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
