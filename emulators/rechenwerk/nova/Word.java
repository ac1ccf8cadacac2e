package rechenwerk.nova;

import rechenwerk.core.Columns;

/** The sizes of words and addresses, and how they are written. */
final class Word {
  static final int BITS = 16;
  static final int MASK = 0177777;

  /** Bit 0, which an address leaves free for a flag. */
  static final int TOP_BIT = 0100000;

  static final int ADDRESS_MASK = 077777;
  static final int BYTE_BITS = 8;
  static final int BYTE_MASK = 0377;

  private static final int WORD_DIGITS = 6;
  private static final int ADDRESS_DIGITS = 5;

  private Word() {}

  static String octal(int word) {
    return padded(word, WORD_DIGITS);
  }

  static String address(int address) {
    return padded(address, ADDRESS_DIGITS);
  }

  /** A number as a programmer writes it: octal, with no leading zeros, and perhaps a sign. */
  static String number(int value) {
    return Integer.toString(value, 8);
  }

  private static String padded(int value, int digits) {
    return Columns.zeroFilled(number(value), digits);
  }
}
