package rechenwerk.tas;

import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Word;

/** How listings, traces and dumps write words and registers. Addresses are always decimal. */
final class Notation {
  private static final int ADDRESS_DIGITS = 7;
  private static final int LIGHT_DIGITS = 8;

  private Notation() {}

  static String address(int address) {
    return rightAligned(Integer.toString(address), ADDRESS_DIGITS, " ");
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
          case K -> rightAligned(Long.toBinaryString(value), LIGHT_DIGITS, "0");
          default -> Long.toString(value);
        };
    return register + "=" + content;
  }

  static String rightAligned(String text, int width, String filler) {
    return filler.repeat(Math.max(0, width - text.length())) + text;
  }

  static String leftAligned(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
