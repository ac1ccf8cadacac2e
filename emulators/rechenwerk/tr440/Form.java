package rechenwerk.tr440;

import java.util.List;

/**
 * A layout of the 16-bit address part (page 23): its fields in the order of TAS operands. A form
 * that only one instruction has is named after it.
 */
public enum Form {
  WORD(Kind.WORD_ADDRESS, Field.whole(Field.Kind.ADDRESS)),
  HALF(Kind.HALF_WORD_ADDRESS, Field.whole(Field.Kind.ADDRESS)),
  JUMP(Kind.JUMP_ADDRESS, Field.whole(Field.Kind.JUMP_ADDRESS)),
  NUMBER(Kind.NUMBER, Field.whole(Field.Kind.NUMBER)),
  BYTE(Kind.NUMBER, Field.count(255)),
  DIGITS(Kind.NUMBER, Field.count(13)),
  TWO_BYTES(Kind.OTHER, Field.count(255).onLeft(), Field.count(255)),
  CELL(Kind.INDEX_CELL, Field.CELL),
  TWO_CELLS(Kind.OTHER, Field.CELL.onLeft(), Field.CELL),
  PARAMETER_CELL(Kind.OTHER, Field.parameter(127).onLeft(), Field.CELL),
  FACTOR_CELL(Kind.OTHER, Field.parameter(15).onLeft(), Field.CELL),
  DISTANCE_CELL(Kind.OTHER, Field.DISTANCE, Field.CELL),
  CODE_CELL(Kind.CODE_AND_INDEX_CELL, Field.CODE, Field.CELL),
  CODE_PARAMETER(Kind.OTHER, Field.CODE, Field.parameter(127)),
  LIGHTS(Kind.OTHER, Field.of(Spelling.LIGHTS)),
  DISTANCE_LIGHTS(Kind.OTHER, Field.DISTANCE, Field.of(Spelling.LIGHTS)),
  LZL(Kind.OTHER, Field.of(Spelling.LIGHTS).onLeft(), Field.of(Spelling.LIGHTS)),
  IR(Kind.OTHER, Field.of(Spelling.IR)),
  LA(Kind.OTHER, Field.of(Spelling.LA)),
  LR(Kind.OTHER, Field.of(Spelling.LR)),
  NRM(Kind.OTHER, Field.of(Spelling.NRM)),
  RT(Kind.OTHER, Field.of(Spelling.RT)),
  ZTR(Kind.OTHER, Field.of(Spelling.ZTR)),
  R(Kind.OTHER, Field.CODE_AFTER_R, Field.of(Spelling.REGISTER)),
  RLR(Kind.OTHER, Field.CODE, Field.of(Spelling.REGISTER)),
  SBIT(Kind.OTHER, Field.DISTANCE, Field.of(Spelling.SBIT)),
  SEGG(Kind.OTHER, Field.DISTANCE, Field.of(Spelling.EXPONENT)),
  ST(Kind.OTHER, Field.DISTANCE, Field.of(Spelling.ST)),
  SH(Kind.OTHER, Field.of(Spelling.SH).onLeft(), Field.count(127)),
  SHB(Kind.OTHER, Field.of(Spelling.SHB).onLeft(), Field.count(255)),
  TRX(Kind.OTHER, Field.of(Spelling.TRX).onLeft(), Field.CELL),
  TXR(Kind.OTHER, Field.of(Spelling.TXR).onLeft(), Field.CELL),
  US(Kind.OTHER, Field.of(Spelling.US).onLeft(), Field.CELL),
  ZK(Kind.OTHER, Field.of(Spelling.ZK).onLeft(), Field.CELL),
  MFU(0xE000, 0x2000, Kind.INDEX_CELL, Field.CELL),
  XB(0xE000, 0x4000, Kind.INDEX_CELL, Field.CELL),
  M(0xE000, 0x8000, Kind.INDEX_CELL, Field.CELL),
  XC(0x8000, 0x0000, Kind.INDEX_CELL, Field.CELL),
  XCN(0x8000, 0x8000, Kind.INDEX_CELL, Field.CELL),
  RX(0x0200, 0x0000, Kind.OTHER, Field.of(Spelling.RX).onLeft(), Field.CELL),
  MRX(0x0200, 0x0200, Kind.OTHER, Field.of(Spelling.RX).onLeft(), Field.CELL);

  /** What the operands amount to, for a compiler that must supply them. */
  public enum Kind {
    WORD_ADDRESS,
    HALF_WORD_ADDRESS,
    JUMP_ADDRESS,
    NUMBER,
    INDEX_CELL,
    CODE_AND_INDEX_CELL,
    OTHER
  }

  static final int BITS = 16;
  static final int MASK = 0xFFFF;

  /** The letter R of ZK: the second operand is a register in place of an index cell. */
  static final int ZK_REGISTER = 0x1000;

  /** The bits that tell instructions with the same code apart. */
  private final int selectorMask;

  /** Their value for this form. */
  final int selector;

  private final Kind kind;
  private final List<Field> fields;

  Form(Kind kind, Field... fields) {
    this(0, 0, kind, fields);
  }

  Form(int selectorMask, int selector, Kind kind, Field... fields) {
    this.selectorMask = selectorMask;
    this.selector = selector;
    this.kind = kind;
    this.fields = List.of(fields);
  }

  /** What the operands amount to. */
  public Kind kind() {
    return kind;
  }

  /** The number of operands in TAS: one or two. */
  public int fieldCount() {
    return fields.size();
  }

  /**
   * The field of an operand, counted from 0. It may depend on the bits of the operand before it:
   * that is so for ZK.
   */
  public Field field(int position, int earlierBits) {
    if (this == ZK && position == 1 && (earlierBits & ZK_REGISTER) != 0) {
      return Field.of(Spelling.ZK_REGISTER);
    }
    return fields.get(position);
  }

  /** Whether an address part has the bits that tell this form from others of the same code. */
  boolean selects(int addressPart) {
    return (addressPart & selectorMask) == selector;
  }

  /** Whether bits of the address part tell the instruction from others of its code. */
  boolean sharesItsCode() {
    return selectorMask != 0;
  }

  /** Bits 9 to 16 of an instruction. */
  static int left(int addressPart) {
    return addressPart >>> Byte.SIZE & Word.OCTAD;
  }

  /** Bits 9 to 16 as a signed number. */
  static int signedLeft(int addressPart) {
    return HalfWord.value(HalfWord.ofParameter(left(addressPart)));
  }

  /** Bits 17 to 24 of an instruction. */
  static int right(int addressPart) {
    return addressPart & Word.OCTAD;
  }
}
