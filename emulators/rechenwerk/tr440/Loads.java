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
  void define() {
    on(Opcode.B, address -> reg.ra = operands.load(address));
    on(Opcode.BU, address -> reg.ra = operands.word(address));
    on(Opcode.BR, address -> reg.reserveAndLoad(operands.load(address)));
    on(Opcode.BN, address -> reg.ra = Word.negated(operands.load(address)));
    on(Opcode.BNR, address -> reg.reserveAndLoad(Word.negated(operands.load(address))));
    on(Opcode.BB, address -> reg.ra = Word.magnitude(operands.load(address)));
    on(Opcode.BQ, address -> reg.rq = operands.load(address));
    on(Opcode.BD, this::loadD);
    on(Opcode.BH, address -> reg.rh = operands.load(address));
    on(Opcode.BQB, address -> reg.fill(Registers.A | Registers.Q, operands.load(address)));
    on(Opcode.BZ, this::twoWords);
    on(Opcode.BZN, this::twoWordsNegated);
    on(Opcode.BZ2, this::twoHalves);
    on(Opcode.B2, this::half);
    on(Opcode.B2V, address -> reg.ra = Word.widened(operands.half(address)));
    on(Opcode.B2VN, address -> reg.ra = Word.negated(Word.widened(operands.half(address))));
    on(Opcode.B3, address -> reg.ra = Word.of(Word.FIXED, (char) operands.half(address)));
    on(Opcode.B3V, address -> reg.ra = Word.of(Word.FIXED, (short) operands.half(address)));
    on(Opcode.BLEI, address -> reg.ra = leitblock.read(Form.right(address)));
    on(Opcode.BSS, this::controlBits);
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
