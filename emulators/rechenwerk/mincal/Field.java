package rechenwerk.mincal;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import rechenwerk.core.Columns;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/** What stands between two commas, in upper case and without blanks unless it is a text. */
record Field(String spelling, SourceLine line, int column) {
  static final int HEXADECIMAL = 16;

  private static final Pattern NAME = Pattern.compile("[A-Z_.][A-Z0-9_.]*");
  private static final Pattern WHOLE = Pattern.compile("[-+]?0*\\d{1,18}");
  private static final Pattern HEXADECIMAL_WHOLE = Pattern.compile("'0*[0-9A-F]{1,15}");
  private static final Pattern REAL =
      Pattern.compile("[-+]?(\\d{1,99}(\\.\\d{0,999})?|\\.\\d{1,999})(E[-+]?\\d{1,3})?");

  boolean isEmpty() {
    return spelling.isEmpty();
  }

  boolean isName() {
    return NAME.matcher(spelling).matches();
  }

  boolean isText() {
    return spelling.startsWith("\"");
  }

  /** The value of a decimal or hexadecimal number, or the address of the accumulator. */
  long number() {
    if (spelling.equals("@")) {
      return Memory.ACCUMULATOR;
    }
    if (HEXADECIMAL_WHOLE.matcher(spelling).matches()) {
      return Long.parseLong(spelling.substring(1), HEXADECIMAL);
    }
    if (!WHOLE.matcher(spelling).matches()) {
      throw expected("a number such as -12 or '0A");
    }
    return Long.parseLong(spelling);
  }

  /** The address of a register. */
  int register() {
    long address = isName() || isText() ? -1 : number();
    if (address < 0 || address >= Memory.POOL) {
      throw expected("a register from '00 to 'FF, or @");
    }
    return (int) address;
  }

  /** The four bytes of a floating-point number. */
  long floating() {
    double value = REAL.matcher(spelling).matches() ? Double.parseDouble(spelling) : number();
    if (!Floating.fits(value)) {
      throw rejected("the number is too large; a G goes up to about 1.4E45");
    }
    return Floating.encode(value);
  }

  /** The characters of a text, filled up with blanks. */
  byte[] text(int size) {
    if (!isText()) {
      throw expected("a text in \" \"");
    }
    String characters = spelling.substring(1, spelling.length() - 1);
    if (characters.length() > size) {
      throw rejected("the text has " + characters.length() + " characters; raise the count");
    }
    return Columns.leftAligned(characters, size).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The bytes of the number that this field stands for, which may have a sign or not. */
  byte[] bytesOf(long value, int size) {
    int bits = size * Byte.SIZE;
    if (bits < Long.SIZE && (value >= 1L << bits || value < -(1L << bits - 1))) {
      throw rejected(value + " does not fit into " + size + (size == 1 ? " byte" : " bytes"));
    }
    byte[] bytes = new byte[size];
    long rest = value;
    for (int index = 0; index < size; index++) {
      bytes[index] = (byte) rest;
      rest >>= Byte.SIZE;
    }
    return bytes;
  }

  Rejection expected(String what) {
    return rejected("expected " + what + (isEmpty() ? "" : ", not " + Diagnostic.quote(spelling)));
  }

  Rejection rejected(String message) {
    return new Rejection(line.error(column, message));
  }
}
