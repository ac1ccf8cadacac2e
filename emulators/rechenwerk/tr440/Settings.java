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
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case BA -> reg.ra = Word.widened(address);
      case BAR -> reg.reserveAndLoad(Word.widened(address));
      case BAN -> reg.ra = Word.negated(Word.widened(address));
      case BANR -> reg.reserveAndLoad(Word.negated(Word.widened(address)));
      case LR -> reg.fill(namedRegisters(address), Word.of(namedType(address), 0));
      case LA -> clearInA(address);
      case XBA -> reg.bb = address;
      case XBAN -> reg.bb = HalfWord.negated(address);
      case ZX -> setCell(address);
      case ZU -> reg.bu = Form.right(address);
      case ZTR -> setRegisterType(address);
      case ZT0 -> setType(address, Word.FLOATING);
      case ZT1 -> setType(address, Word.FIXED);
      case ZT2 -> setType(address, Word.INSTRUCTIONS);
      case ZT3 -> setType(address, Word.TEXT);
      case LC -> clear(address);
      case LMT -> setMark(address, Word.withBits(memory.read(address), 0), true);
      case LMC -> setMark(address, memory.read(address), false);
      case ZMC -> setMark(address, memory.read(address), true);
      case LZL -> reg.lights = reg.lights & ~Form.right(address) | Form.left(address);
      case NL -> reg.lights ^= Form.right(address);
      case ZI -> reg.set(Register.X, operands.half(address));
      default -> throw stranger(opcode);
    }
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
