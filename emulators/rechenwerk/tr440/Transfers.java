package rechenwerk.tr440;

/** Page 6: transfers between registers, index cells and groups of words. */
final class Transfers extends Family {
  private static final int RT_H = 0x10;
  private static final int INDEX_H = 0x1000;
  private static final int INDEX_NEGATED = 0x0800;
  private static final int CYCLES_PER_WORD = 21;

  // Where QCR puts the registers, after a word with B, K, Y and U.
  private static final int SAVED_A = 2;
  private static final int SAVED_Q = 4;
  private static final int SAVED_D = 6;
  private static final int SAVED_H = 8;
  private static final int SAVED_T = 10;

  Transfers(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case RT -> swapRegisters(address);
      case XB -> reg.bb = operands.rightCell(address);
      case XC -> operands.setCell(Form.right(address), reg.bb);
      case XCN -> operands.setCell(Form.right(address), HalfWord.negated(reg.bb));
      case TTX -> swapCells(address);
      case TXX -> copyCell(address);
      case TXR -> cellToRegisters(address);
      case TRX -> registerToCell(address);
      case TCB -> reg.bb = operands.half(address);
      case TBC -> memory.writeHalf(address, reg.bb);
      case BCL -> exchangeLights(address);
      case WTV -> moveWords(address, 2);
      case WTR -> moveWords(address, -2);
      case QBR -> restoreAll(address - SAVED_T);
      case QCR -> saveAll(address);
      default -> throw stranger(opcode);
    }
  }

  private void swapRegisters(int address) {
    if (!Spelling.RT.combines(Form.right(address))) {
      throw Fault.undefined("RT must name two registers");
    }
    int both = registerSet(address, RT_H);
    int first = Integer.highestOneBit(both);
    long word = reg.one(first);
    reg.fill(first, reg.one(both ^ first));
    reg.fill(both ^ first, word);
  }

  private void swapCells(int address) {
    int left = operands.leftCell(address);
    operands.setCell(Form.left(address), operands.rightCell(address));
    operands.setRightCellAndB(address, left);
  }

  private void copyCell(int address) {
    reg.bb = operands.rightCell(address);
    operands.setCell(Form.left(address), reg.bb);
  }

  private void cellToRegisters(int address) {
    reg.bb = signed(address, operands.rightCell(address));
    reg.fill(registerSet(address, INDEX_H), Word.widened(reg.bb));
  }

  private void registerToCell(int address) {
    int half = reg.rightHalf(registerSet(address, INDEX_H));
    operands.setRightCellAndB(address, signed(address, half));
  }

  private static int signed(int address, int half) {
    return has(address, INDEX_NEGATED) ? HalfWord.negated(half) : half;
  }

  private void exchangeLights(int address) {
    int half = memory.readHalf(address);
    memory.writeHalf(address, half & ~Word.OCTAD | reg.lights);
    reg.set(Register.K, half);
  }

  private void moveWords(int address, int stride) {
    int count = HalfWord.value(reg.bb);
    int target = operands.leftCell(address);
    int source = operands.rightCell(address);
    for (int word = 0; word < count; word++) {
      meter.spend(1);
      clock.add(CYCLES_PER_WORD);
      memory.write(target + word * stride, memory.read(source + word * stride));
    }
    reg.bb = HalfWord.of(target + (count - 1L) * stride);
  }

  private void saveAll(int start) {
    int octads = (reg.lights << Byte.SIZE | reg.ry) << Byte.SIZE | reg.bu;
    memory.write(start, Word.ofHalves(reg.rm ? Word.TEXT : Word.INSTRUCTIONS, reg.bb, octads));
    memory.write(start + SAVED_A, reg.ra);
    memory.write(start + SAVED_Q, reg.rq);
    memory.write(start + SAVED_D, reg.rd);
    memory.write(start + SAVED_H, reg.rh);
    memory.write(start + SAVED_T, Word.ofHalves(Word.INSTRUCTIONS, reg.check, 0));
  }

  private void restoreAll(int start) {
    reg.check = Word.left(memory.read(start + SAVED_T));
    reg.rh = memory.read(start + SAVED_H);
    reg.rd = memory.read(start + SAVED_D);
    reg.rq = memory.read(start + SAVED_Q);
    reg.ra = memory.read(start + SAVED_A);
    long small = memory.read(start);
    reg.set(Register.M, Word.type(small) % 2);
    reg.set(Register.B, Word.left(small));
    reg.set(Register.K, small >> 2 * Byte.SIZE);
    reg.set(Register.Y, small >> Byte.SIZE);
    reg.set(Register.U, small);
  }
}
