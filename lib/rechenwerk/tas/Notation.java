package rechenwerk.tas;

import rechenwerk.core.Columns;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Word;

/** How listings, traces and dumps write words and registers. Addresses are always decimal. */
final class Notation {
  private static final int ADDRESS_DIGITS = 7;
  private static final int LIGHT_DIGITS = 8;

  private Notation() {}

  static String address(int address) {
    return Columns.rightAligned(Integer.toString(address), ADDRESS_DIGITS);
  }

  /** The type, a blank and twelve hexadecimal digits, as IOC22 prints them. */
  static String word(long word) {
    return Word.type(word) + " " + Word.hex(word);
  }

  static String register(Register register, long value) {
    String content =
        switch (register) {
          case A, Q, D, H -> word(value);
          case B -> HalfWord.hex((int) value);
          case K -> Columns.zeroFilled(Long.toBinaryString(value), LIGHT_DIGITS);
          default -> Long.toString(value);
        };
    return register + "=" + content;
  }
}
