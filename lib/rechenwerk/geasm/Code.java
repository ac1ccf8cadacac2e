package rechenwerk.geasm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The machine code of one instruction or data word, in pieces that count from 1 (2.3). */
final class Code {
  /**
   * Bits of one piece, and where they came from.
   *
   * @param source the head, a keyword, or an end element with its operand
   */
  record Field(String source, int piece, int shift, int width, int bits) {}

  private final Settings settings;
  private final int[] pieces;
  private final List<Field> fields = new ArrayList<>();
  private boolean complete = true;

  Code(Settings settings, int units) {
    this.settings = settings;
    this.pieces = new int[units * settings.piecesPerUnit()];
  }

  /** One unit that holds a value at its right end. */
  static Code data(Settings settings, long value, int column) {
    Code code = new Code(settings, 1);
    code.requireFit(value, settings.unitBits(), column);
    long rest = value;
    for (int index = code.pieces.length - 1; index >= 0; index--) {
      code.pieces[index] = (int) Bits.low(rest, settings.pieceBits());
      rest >>= settings.pieceBits();
    }
    return code;
  }

  Settings settings() {
    return settings;
  }

  int pieceCount() {
    return pieces.length;
  }

  int units() {
    return pieces.length / settings.piecesPerUnit();
  }

  List<Field> fields() {
    return fields;
  }

  /** Whether every operand had a value. */
  boolean isComplete() {
    return complete;
  }

  void markIncomplete() {
    complete = false;
  }

  int piece(int number, int column) {
    if (number < 1 || number > pieces.length) {
      String detail = "an operand goes to piece " + number + ", but the type has " + pieces.length;
      throw new Fault(ErrorKind.OPERAND_LIST, column, detail);
    }
    return pieces[number - 1];
  }

  int piece(int number) {
    return pieces[number - 1];
  }

  /** The unit of an index from 0. Its first piece has the high bits. */
  BigInteger unit(int index) {
    int first = index * settings.piecesPerUnit();
    BigInteger unit = BigInteger.valueOf(pieces[first]);
    for (int next = first + 1; next < first + settings.piecesPerUnit(); next++) {
      unit = unit.shiftLeft(settings.pieceBits()).or(BigInteger.valueOf(pieces[next]));
    }
    return unit;
  }

  /** Adds the value of a head or a keyword to the first piece (2.4.1). */
  void add(String source, long value, int column) {
    int width = settings.pieceBits();
    requireFit(value, width, column);
    requireFit(pieces[0] + value, width, column);
    pieces[0] = (int) Bits.low(pieces[0] + value, width);
    int bits = (int) Bits.low(value, width);
    // A head gives the whole piece, and a keyword only the bits from its lowest to its highest.
    boolean whole = fields.isEmpty() || bits == 0;
    int shift = whole ? 0 : Integer.numberOfTrailingZeros(bits);
    int end = whole ? width : Integer.SIZE - Integer.numberOfLeadingZeros(bits);
    fields.add(new Field(source, 1, shift, end - shift, bits >> shift));
  }

  /**
   * Sets the bits of a field, which ends with the piece. Fields may overlap, as with {@code SKC=EL}
   * in 2.4.2, but two sources must not set the same bit.
   */
  void insert(String source, int piece, int shift, int wanted, long value, int column) {
    int present = piece(piece, column);
    int width = Math.min(wanted, settings.pieceBits() - shift);
    if (shift < 0 || width < 0) {
      String detail = "its field lies outside a piece of " + settings.pieceBits() + " bits";
      throw new Fault(ErrorKind.TOO_LARGE, column, detail);
    }
    requireFit(value, width, column);
    int bits = (int) Bits.low(value, width);
    int clash = present & bits << shift;
    if (clash != 0) {
      String detail = "the bits " + settings.describe(clash) + " are set already";
      throw new Fault(ErrorKind.PLACE_TAKEN, column, detail);
    }
    pieces[piece - 1] |= bits << shift;
    fields.add(new Field(source, piece, shift, width, bits));
  }

  private void requireFit(long value, int width, int column) {
    if (!Bits.fit(value, width)) {
      String field = width + (width == 1 ? " bit" : " bits");
      throw new Fault(
          ErrorKind.TOO_LARGE, column, settings.describe(value) + " does not fit in " + field);
    }
  }
}
