package rechenwerk.tr440;

/** Pages 10 and 11: setting and clearing registers, types, marks and lights. */
final class Settings extends Family {
  /** The bit for H where LR and ZTR name registers. The type stands to the left of the four. */
  private static final int REGISTER_H = 0x04;

  private static final int TYPE_SHIFT = 6;
  private static final int ZTR_MARK = 0x02;

  /** The bits of A that F, 2, E, 3, H, T and V clear, in the order of LA's specification. */
  private static final long[] CLEARED_BY_LA = {
    0xFFFF_FFFF_FF00L,
    0xFFFF_FF00_0000L,
    0x0000_0000_00FFL,
    0x0000_0000_FFFFL,
    0xFFFF_FFFF_FFC0L,
    0xFFFF_FFFF_FFF0L,
    0xC000_0000_0000L
  };

  private static final int LA_FIRST = 0x80;

  Settings(Machine machine) {
    super(machine);
  }

  @Override
  void define() {
    on(Opcode.BA, address -> reg.ra = Word.widened(address));
    on(Opcode.BAR, address -> reg.reserveAndLoad(Word.widened(address)));
    on(Opcode.BAN, address -> reg.ra = Word.negated(Word.widened(address)));
    on(Opcode.BANR, address -> reg.reserveAndLoad(Word.negated(Word.widened(address))));
    on(Opcode.LR, address -> reg.fill(namedRegisters(address), Word.of(namedType(address), 0)));
    on(Opcode.LA, this::clearInA);
    on(Opcode.XBA, address -> reg.bb = address);
    on(Opcode.XBAN, address -> reg.bb = HalfWord.negated(address));
    on(Opcode.ZX, this::setCell);
    on(Opcode.ZU, address -> reg.bu = Form.right(address));
    on(Opcode.ZTR, this::setRegisterType);
    on(Opcode.ZT0, address -> setType(address, Word.FLOATING));
    on(Opcode.ZT1, address -> setType(address, Word.FIXED));
    on(Opcode.ZT2, address -> setType(address, Word.INSTRUCTIONS));
    on(Opcode.ZT3, address -> setType(address, Word.TEXT));
    on(Opcode.LC, this::clear);
    on(Opcode.LMT, address -> setMark(address, Word.withBits(memory.read(address), 0), true));
    on(Opcode.LMC, address -> setMark(address, memory.read(address), false));
    on(Opcode.ZMC, address -> setMark(address, memory.read(address), true));
    on(Opcode.LZL, address -> reg.lights = reg.lights & ~Form.right(address) | Form.left(address));
    on(Opcode.NL, address -> reg.lights ^= Form.right(address));
    on(Opcode.ZI, address -> reg.set(Register.X, operands.half(address)));
  }

  /** The type in a specification of LR, ZTR, ST or STN. */
  static int namedType(int address) {
    return Form.right(address) >> TYPE_SHIFT;
  }

  /** The registers in such a specification. */
  static int namedRegisters(int address) {
    return registerSet(address, REGISTER_H);
  }

  private void clearInA(int address) {
    if (!Spelling.LA.combines(Form.right(address))) {
      throw Fault.undefined("in LA, H and T may only go with M");
    }
    for (int letter = 0; letter < CLEARED_BY_LA.length; letter++) {
      if (has(address, LA_FIRST >> letter)) {
        reg.ra &= ~CLEARED_BY_LA[letter];
      }
    }
    reg.rm &= !has(address, Spelling.LA_MARK);
  }

  private void setCell(int address) {
    operands.setRightCellAndB(address, HalfWord.ofParameter(Form.left(address)));
  }

  private void setRegisterType(int address) {
    int register = namedRegisters(address);
    if (register != 0) {
      reg.fill(register, Word.of(namedType(address), reg.one(register)));
    }
    reg.rm |= has(address, ZTR_MARK);
  }

  private void setType(int address, int type) {
    memory.write(address, Word.of(type, memory.read(address)));
  }

  private void clear(int address) {
    long word = memory.read(address);
    memory.write(address, Operands.withMark(Word.withBits(word, 0), Operands.isMarked(word)));
  }

  private void setMark(int address, long word, boolean mark) {
    memory.write(address, Operands.withMark(alarms.number(word), mark));
  }
}
