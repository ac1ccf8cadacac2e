package rechenwerk.tr440;

/** Page 5: registers go to memory. */
final class Stores extends Family {
  Stores(Machine machine) {
    super(machine);
  }

  @Override
  void define() {
    on(Opcode.BL, this::loadAndClear);
    on(Opcode.BC, this::exchange);
    on(Opcode.BCI, this::exchangeIndexBase);
    on(Opcode.C, address -> operands.store(address, reg.ra));
    on(Opcode.CU, address -> memory.write(address, reg.ra));
    on(Opcode.CR, this::storeAndRestore);
    on(Opcode.CN, address -> operands.store(address, Word.negated(reg.ra)));
    on(Opcode.CB, address -> operands.store(address, Word.magnitude(reg.ra)));
    on(Opcode.CMT, address -> storeMarked(address, true));
    on(Opcode.CMR, address -> storeMarked(address, reg.rm));
    on(Opcode.CMC, address -> storeMarked(address, Operands.isMarked(memory.read(address))));
    on(Opcode.CQ, address -> operands.store(address, reg.rq));
    on(Opcode.CD, address -> operands.store(address, reg.rd));
    on(Opcode.CH, address -> operands.store(address, reg.rh));
    on(Opcode.CZ, this::twoWords);
    on(Opcode.C2, address -> memory.writeHalf(address, Word.right(reg.ra)));
    on(Opcode.C3, this::third);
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
