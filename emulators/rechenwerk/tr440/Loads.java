package rechenwerk.tr440;

/** Page 4: words and their parts come from memory into the registers. */
final class Loads extends Family {
  private static final int BSS_FETCHES = 0x8000;

  private final Memory leitblock;

  Loads(Machine machine) {
    super(machine);
    this.leitblock = machine.leitblock;
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case B -> reg.ra = operands.load(address);
      case BU -> reg.ra = operands.word(address);
      case BR -> reg.reserveAndLoad(operands.load(address));
      case BN -> reg.ra = Word.negated(operands.load(address));
      case BNR -> reg.reserveAndLoad(Word.negated(operands.load(address)));
      case BB -> reg.ra = Word.magnitude(operands.load(address));
      case BQ -> reg.rq = operands.load(address);
      case BD -> loadD(address);
      case BH -> reg.rh = operands.load(address);
      case BQB -> reg.fill(Registers.A | Registers.Q, operands.load(address));
      case BZ -> twoWords(address);
      case BZN -> twoWordsNegated(address);
      case BZ2 -> twoHalves(address);
      case B2 -> half(address);
      case B2V -> reg.ra = Word.widened(operands.half(address));
      case B2VN -> reg.ra = Word.negated(Word.widened(operands.half(address)));
      case B3 -> reg.ra = Word.of(Word.FIXED, (char) operands.half(address));
      case B3V -> reg.ra = Word.of(Word.FIXED, (short) operands.half(address));
      case BLEI -> reg.ra = leitblock.read(Form.right(address));
      case BSS -> controlBits(address);
      default -> throw stranger(opcode);
    }
  }

  private void twoWords(int address) {
    reg.ra = operands.load(address);
    reg.rq = operands.load(address + 2);
  }

  private void twoWordsNegated(int address) {
    twoWords(address);
    reg.ra = Word.negated(reg.ra);
    reg.rq = Word.negated(reg.rq);
  }

  private void twoHalves(int address) {
    long first = memory.read(address);
    int second = memory.readHalf(address + 1);
    reg.ra = Word.ofHalves(Word.type(first), Word.half(first, address), second);
  }

  private void half(int address) {
    long word = operands.word(address);
    reg.ra = Word.withBits(word, Word.half(word, address));
  }

  /** The list does not name the control bits. Here none is set, and no interrupt needs locking. */
  private void controlBits(int address) {
    if (has(address, BSS_FETCHES)) {
      reg.ra = Word.of(Word.INSTRUCTIONS, 0);
    }
  }
}
