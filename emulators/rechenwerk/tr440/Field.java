package rechenwerk.tr440;

import java.util.Optional;
import java.util.regex.Pattern;

/** One operand of an instruction: where it lies in the address part, and how TAS writes it. */
public final class Field {
  /** What a field holds. The last two are spelled; the others are numbers. */
  public enum Kind {
    /** An address in the first 65,536 half words. */
    ADDRESS,
    /** The low 16 bits of an address in the instruction's own Großseite. */
    JUMP_ADDRESS,
    /** A number without sign. */
    NUMBER,
    /** The number of an index cell. */
    INDEX_CELL,
    /** A number of 8 bits in ones' complement. */
    PARAMETER,
    /** The same, as the distance from the instruction to the target of its jump. */
    DISTANCE,
    /** The mnemonic of a second instruction. */
    SECOND_CODE,
    /** Letters and digits that select bits. */
    SPECIFICATION
  }

  static final Field CELL = new Field(Kind.INDEX_CELL, 0, Word.OCTAD, null);
  static final Field DISTANCE = new Field(Kind.DISTANCE, Byte.SIZE, Byte.MAX_VALUE, null);
  static final Field CODE = new Field(Kind.SECOND_CODE, Byte.SIZE, Word.OCTAD, null);
  static final Field CODE_AFTER_R = new Field(Kind.SECOND_CODE, Byte.SIZE, Word.OCTAD, null);

  private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]{1,18}");

  private final Kind kind;
  private final int shift;
  private final int largest;
  private final Spelling spelling;

  private Field(Kind kind, int shift, int largest, Spelling spelling) {
    this.kind = kind;
    this.shift = shift;
    this.largest = largest;
    this.spelling = spelling;
  }

  static Field whole(Kind kind) {
    return new Field(kind, 0, Form.MASK, null);
  }

  static Field count(int largest) {
    return new Field(Kind.NUMBER, 0, largest, null);
  }

  static Field parameter(int largest) {
    return new Field(Kind.PARAMETER, 0, largest, null);
  }

  static Field of(Spelling spelling) {
    return new Field(Kind.SPECIFICATION, 0, Word.OCTAD, spelling);
  }

  Field onLeft() {
    return new Field(kind, Byte.SIZE, largest, spelling);
  }

  /** What the field holds. */
  public Kind kind() {
    return kind;
  }

  /** Whether the operand is a mnemonic or a specification, and so no expression. */
  public boolean isSpelled() {
    return kind == Kind.SECOND_CODE || kind == Kind.SPECIFICATION;
  }

  /** The bits for a number, in their place in the address part. */
  public int encode(long value) throws OperandException {
    int smallest = isSigned() ? -largest : 0;
    if (value < smallest || value > largest) {
      throw new OperandException(
          value + " does not fit here; the range is " + smallest + " to " + largest);
    }
    return (int) (value < 0 ? Word.OCTAD + value : value) << shift;
  }

  /** The bits for a mnemonic, a specification or a decimal number, in their place. */
  public int parse(String text) throws OperandException {
    return switch (kind) {
      case SPECIFICATION -> spelling.parse(text) << shift;
      case SECOND_CODE -> secondCode(text).code << shift;
      default -> parseNumber(text);
    };
  }

  /** The text that {@link #parse} turns into this field's bits, if they are defined. */
  public Optional<String> print(int addressPart) {
    int bits = largest > Word.OCTAD ? addressPart & Form.MASK : addressPart >>> shift & Word.OCTAD;
    return switch (kind) {
      case SPECIFICATION -> spelling.print(bits);
      case SECOND_CODE ->
          InstructionSet.withCode(bits).filter(this::admits).findFirst().map(Opcode::name);
      default -> printNumber(bits);
    };
  }

  private boolean isSigned() {
    return kind == Kind.PARAMETER || kind == Kind.DISTANCE;
  }

  private boolean admits(Opcode second) {
    return this != CODE_AFTER_R || second.allowedAfterR();
  }

  private Opcode secondCode(String mnemonic) throws OperandException {
    Optional<Opcode> second = InstructionSet.named(mnemonic);
    if (second.isEmpty()) {
      throw new OperandException(mnemonic + " is no instruction; write a second code such as B");
    }
    if (!admits(second.get())) {
      throw new OperandException(
          mnemonic + " cannot follow R; use an instruction that only reads its operand");
    }
    return second.get();
  }

  private int parseNumber(String text) throws OperandException {
    if (!DECIMAL.matcher(text).matches()) {
      throw new OperandException(text + " is no number; write decimal digits");
    }
    long value = Long.parseLong(text);
    boolean minusZero = isSigned() && value == 0 && text.startsWith("-");
    return minusZero ? Word.OCTAD << shift : encode(value);
  }

  private Optional<String> printNumber(int bits) {
    boolean negative = isSigned() && bits > Byte.MAX_VALUE;
    int magnitude = negative ? Word.OCTAD - bits : bits;
    return magnitude > largest ? Optional.empty() : Optional.of((negative ? "-" : "") + magnitude);
  }
}
