package rechenwerk.tr440;

/** The way from an instruction to its data: words and half words in memory, and index cells. */
final class Operands {
  private static final long NONE = -1;

  private final Registers registers;
  private final Memory memory;
  private final Alarms alarms;

  /** The operand that R has put in the place of the next word from memory. */
  private long offered = NONE;

  private boolean offeredWithMark;

  Operands(Registers registers, Memory memory, Alarms alarms) {
    this.registers = registers;
    this.memory = memory;
    this.alarms = alarms;
  }

  /** Makes a word the next operand. Its bit 1 may count as a mark (page 15, third footnote). */
  void offer(long word, boolean withMark) {
    offered = word;
    offeredWithMark = withMark;
  }

  void withdrawOffer() {
    offered = NONE;
  }

  /** The word as it is. */
  long word(int address) {
    if (offered == NONE) {
      return memory.read(address);
    }
    long word = offered;
    offered = NONE;
    return word;
  }

  /** The word for a register: the mark of a number goes to M (page 2, column 8). */
  long load(int address) {
    boolean markCounts = offered == NONE || offeredWithMark;
    long word = word(address);
    if (isMarked(word) && markCounts) {
      registers.rm = true;
    }
    return Word.loaded(word);
  }

  /** The half word. The last bit of R's specification selects one just as an address does. */
  int half(int address) {
    return Word.half(word(address), address);
  }

  /** Stores a register without a mark; a number must not have overflowed. */
  void store(int address, long word) {
    store(address, word, false);
  }

  /** Stores a register, and if it is a number gives it this mark. */
  void store(int address, long word, boolean mark) {
    memory.write(address, withMark(alarms.inRange(word), mark));
  }

  int cell(int number) {
    return memory.readHalf(registers.indexBase + number);
  }

  void setCell(int number, int half) {
    memory.writeHalf(registers.indexBase + number, half);
  }

  /** The index cell that the left half of an address part names. */
  int leftCell(int addressPart) {
    return cell(Form.left(addressPart));
  }

  /** The index cell that the right half of an address part names. */
  int rightCell(int addressPart) {
    return cell(Form.right(addressPart));
  }

  /** Puts a half word into B and into the index cell on the right of an address part. */
  void setRightCellAndB(int addressPart, int half) {
    setCell(Form.right(addressPart), half);
    registers.bb = half;
  }

  static boolean isMarked(long word) {
    return Word.isNumber(word) && (word & Word.MARK) != 0;
  }

  /** The word with this mark, if it is a number. */
  static long withMark(long word, boolean mark) {
    return mark && Word.isNumber(word) ? word | Word.MARK : Word.stored(word);
  }
}
