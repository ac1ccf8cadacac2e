package rechenwerk.tr440;

/** Page 5: registers go to memory. */
final class Stores extends Family {
  Stores(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case BL -> loadAndClear(address);
      case BC -> exchange(address);
      case BCI -> exchangeIndexBase(address);
      case C -> operands.store(address, reg.ra);
      case CU -> memory.write(address, reg.ra);
      case CR -> storeAndRestore(address);
      case CN -> operands.store(address, Word.negated(reg.ra));
      case CB -> operands.store(address, Word.magnitude(reg.ra));
      case CMT -> storeMarked(address, true);
      case CMR -> storeMarked(address, reg.rm);
      case CMC -> storeMarked(address, Operands.isMarked(memory.read(address)));
      case CQ -> operands.store(address, reg.rq);
      case CD -> operands.store(address, reg.rd);
      case CH -> operands.store(address, reg.rh);
      case CZ -> twoWords(address);
      case C2 -> memory.writeHalf(address, Word.right(reg.ra));
      case C3 -> third(address);
      default -> throw stranger(opcode);
    }
  }

  private void loadAndClear(int address) {
    long word = memory.read(address);
    memory.write(address, Word.FLOATING_ZERO);
    reg.ra = word;
  }

  private void exchange(int address) {
    long word = operands.load(address);
    operands.store(address, reg.ra, Operands.isMarked(memory.read(address)));
    reg.ra = word;
  }

  private void exchangeIndexBase(int address) {
    long word = memory.read(address);
    memory.write(address, Word.ofHalves(Word.TEXT, reg.indexBase, reg.bu));
    reg.set(Register.X, Word.left(word));
    reg.set(Register.U, word);
  }

  private void storeAndRestore(int address) {
    operands.store(address, reg.ra);
    reg.ra = reg.rh;
  }

  private void storeMarked(int address, boolean mark) {
    operands.store(address, alarms.number(reg.ra), mark);
  }

  private void twoWords(int address) {
    operands.store(address, reg.ra);
    operands.store(address + 2, reg.rq);
  }

  private void third(int address) {
    int kept = memory.readHalf(address) & ~Form.MASK;
    memory.writeHalf(address, kept | Word.right(reg.ra) & Form.MASK);
  }
}
