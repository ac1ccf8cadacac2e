package rechenwerk.tr440;

/** Page 14: instructions that leave a modifier for the next one. */
final class Modifiers extends Family {
  private static final int CYCLES_PER_LINK = 13;

  Modifiers(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case MF -> reg.bb = firstKind(operands.rightCell(address));
      case MFU -> firstKind(operands.rightCell(address));
      case MCF -> reg.bb = firstKind(operands.half(address));
      case MCFU -> firstKind(operands.half(address));
      case MD -> bothKinds(address);
      case M -> secondKind(operands.rightCell(address));
      case MC -> secondKind(operands.half(address));
      case MCE -> secondKind(endOfChain(address));
      case MA -> secondKind(address);
      case MNA -> secondKind(HalfWord.negated(address));
      default -> throw stranger(opcode);
    }
  }

  private int firstKind(int half) {
    control.mod1 = control.plusMod2(half);
    return control.mod1;
  }

  private void secondKind(int half) {
    reg.bb = control.plusMod2(half);
    control.mod2 = reg.bb;
  }

  private void bothKinds(int address) {
    firstKind(operands.rightCell(address));
    secondKind(operands.leftCell(address));
  }

  /** Follows addresses up to a half word with bit 1 set. Its bit 2 is its sign. */
  private int endOfChain(int address) {
    int link = operands.half(address);
    while (!has(link, HalfWord.SIGN)) {
      meter.spend(1);
      clock.add(CYCLES_PER_LINK);
      link = memory.readHalf(link);
    }
    return has(link, HalfWord.SIGN >> 1) ? link : link ^ HalfWord.SIGN;
  }
}
