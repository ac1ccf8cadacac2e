package rechenwerk.geasm;

import java.util.HashMap;
import java.util.Map;

/** Tells numbers from names (2.2.2), and reads them. */
final class Numerals {
  static final int DECIMAL = 10;

  private final String digits;
  private final String alignment;
  private final int unitBits;
  private final Map<Character, Integer> suffixes = new HashMap<>();

  Numerals(Map<Variable, String> values, int unitBits) {
    this.digits = values.get(Variable.SYSZAHL);
    this.alignment = values.get(Variable.SYSALIGN);
    this.unitBits = unitBits;
    if (digits.isEmpty() || !consistsOfDigits(digits, Character.MAX_RADIX)) {
      throw new IllegalArgumentException("SYSZAHL takes digits, and letters for those above 9");
    }
    String suffixList = values.get(Variable.SYSSUFFIX);
    if (!suffixList.isEmpty()) {
      for (String suffix : suffixList.split(",", -1)) {
        addSuffix(suffix);
      }
    }
  }

  boolean isNumber(String word) {
    return isPlain(word) || hasSuffix(word) || isAligned(word);
  }

  /** The value of a token for which {@link #isNumber} holds. */
  long valueOf(Token number, int usualRadix) {
    String text = number.text();
    if (isPlain(text)) {
      return read(text, usualRadix, number);
    }
    if (hasSuffix(text)) {
      int last = text.length() - 1;
      return read(text.substring(0, last), suffixes.get(text.charAt(last)), number);
    }
    int mark = text.indexOf(alignment);
    long value = read(text.substring(0, mark), usualRadix, number);
    long bit = read(text.substring(mark + alignment.length()), DECIMAL, number);
    if (bit >= unitBits || unitBits >= Long.SIZE || !Bits.fitUnsigned(value, (int) bit + 1)) {
      throw number.fault(ErrorKind.TOO_LARGE, "reaches past an end of the unit");
    }
    return value << unitBits - 1 - bit;
  }

  /** Whether a token is a decimal number, whichever characters SYSZAHL has. */
  static boolean isDecimal(Token token) {
    return token.kind() == Token.Kind.WORD && consistsOfDigits(token.text(), DECIMAL);
  }

  static long decimal(Token number) {
    return read(number.text(), DECIMAL, number);
  }

  private static long read(String text, int radix, Token number) {
    if (!consistsOfDigits(text, radix)) {
      throw number.fault(ErrorKind.EXPRESSION, "is not a number in base " + radix);
    }
    try {
      return Long.parseLong(text, radix);
    } catch (NumberFormatException tooLong) {
      throw number.fault(ErrorKind.EXPRESSION, "has more than 63 bits");
    }
  }

  private boolean isPlain(String word) {
    for (int index = 0; index < word.length(); index++) {
      if (digits.indexOf(word.charAt(index)) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSuffix(String word) {
    int last = word.length() - 1;
    if (last < 1 || !Character.isDigit(word.charAt(0))) {
      return false;
    }
    Integer radix = suffixes.get(word.charAt(last));
    return radix != null && consistsOfDigits(word.substring(0, last), radix);
  }

  private boolean isAligned(String word) {
    int mark = word.indexOf(alignment);
    int after = mark + alignment.length();
    return mark > 0
        && after < word.length()
        && isPlain(word.substring(0, mark))
        && isPlain(word.substring(after));
  }

  private void addSuffix(String suffix) {
    for (int radix = Character.MIN_RADIX; radix <= Character.MAX_RADIX; radix++) {
      if (!suffix.isEmpty() && suffix.substring(1).equals(Integer.toString(radix))) {
        suffixes.put(suffix.charAt(0), radix);
        return;
      }
    }
    throw new IllegalArgumentException("SYSSUFFIX takes characters with their bases, as H16,Q8");
  }

  private static boolean consistsOfDigits(String text, int radix) {
    for (int index = 0; index < text.length(); index++) {
      if (Character.digit(text.charAt(index), radix) < 0) {
        return false;
      }
    }
    return true;
  }
}
