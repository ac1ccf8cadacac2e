package rechenwerk.tr440;

/**
 * Pages 4, 5 and 9: Boolean operations, and part words. The zeros of a mask in Q select the part;
 * the ones to the right of them say how far it lies from the right end.
 */
final class Logic extends Family {
  private static final int CYCLES_PER_PLACE = 2;

  Logic(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case VEL -> combine(reg.ra | loadD(address));
      case AUT -> combine(reg.ra ^ loadD(address));
      case ET -> combine(reg.ra & loadD(address));
      case ZUS -> combine(reg.ra & ~reg.rh | loadD(address) & reg.rh);
      case VLA -> combineWithH(address, reg.rh | address);
      case ATA -> combineWithH(address, reg.rh ^ address);
      case ETA -> combineWithH(address, reg.rh & address);
      case BT -> loadPart(address);
      case CT -> storePart(address);
      case AT -> addPart(address, false);
      case SBT -> addPart(address, true);
      default -> throw stranger(opcode);
    }
  }

  private void combine(long bits) {
    reg.ra = Word.of(Word.higherType(reg.ra, reg.rd), bits);
  }

  private void combineWithH(int number, long bits) {
    reg.rd = Word.of(Word.FIXED, number);
    reg.ra = Word.withBits(reg.rh, bits);
  }

  private void loadPart(int address) {
    long word = operands.word(address);
    reg.ra = Word.withBits(word, (word & part()) >> shiftToPart());
  }

  private void storePart(int address) {
    reg.rd = memory.read(address) & ~part() | reg.ra << shiftToPart() & part();
    memory.write(address, reg.rd);
  }

  /** The numbers have no sign. A carry or borrow passes through the gaps of a scattered part. */
  private void addPart(int address, boolean subtracts) {
    int places = shiftToPart();
    long field = part() >> places;
    long operand = operands.word(address) >> places & field;
    long result = subtracts ? (reg.ra & field) - operand : Word.bits(reg.ra | ~field) + operand;
    alarms.arithmeticIf(
        Word.isNumber(reg.ra) && result != Word.bits(result), "the number does not fit the part");
    reg.ra = Word.withBits(reg.ra, result & field);
    reg.rd = reg.rq;
  }

  private long part() {
    return Word.bits(~reg.rq);
  }

  /** The places from the right end to the part; each takes time. */
  private int shiftToPart() {
    int places = part() == 0 ? 0 : Long.numberOfTrailingZeros(part());
    clock.add(CYCLES_PER_PLACE * places);
    return places;
  }
}
