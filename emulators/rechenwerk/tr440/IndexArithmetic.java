package rechenwerk.tr440;

/**
 * Page 10: arithmetic in B and the index cells, which knows no alarm. Three of the instructions
 * have a twin on page 14 that also leaves the result as a modifier.
 */
final class IndexArithmetic extends Family {
  private static final int HALF_CYCLES_PER_ADDITION = 11;
  private static final int RX_H = 0x1000;
  private static final int RX_B = 0x0800;
  private static final int RX_SUBTRACTS = 0x0400;
  private static final int RX_STORES = 0x0100;

  IndexArithmetic(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case HBC -> reg.bb = HalfWord.sum(reg.bb, operands.half(address));
      case VBC -> reg.bb = HalfWord.difference(reg.bb, operands.half(address));
      case HBA -> reg.bb = HalfWord.sum(reg.bb, address);
      case VBA -> reg.bb = HalfWord.difference(reg.bb, address);
      case HBPX -> addMultiple(address);
      case HXP -> addParameter(address);
      case HXX -> addCell(address);
      case VXX -> raise(address, HalfWord.negated(operands.leftCell(address)));
      case RX -> addRegister(address);
      case MH -> control.mod2 = addParameter(address);
      case MHX -> control.mod2 = addCell(address);
      case MRX -> control.mod2 = addRegister(address);
      default -> throw stranger(opcode);
    }
  }

  private void addMultiple(int address) {
    long factor = Form.signedLeft(address);
    int product = HalfWord.of(factor * HalfWord.value(operands.rightCell(address)));
    reg.bb = HalfWord.sum(reg.bb, product);
    clock.addHalves(HALF_CYCLES_PER_ADDITION * Math.abs(factor));
  }

  private int addParameter(int address) {
    return raise(address, HalfWord.ofParameter(Form.left(address)));
  }

  private int addCell(int address) {
    return raise(address, operands.leftCell(address));
  }

  private int raise(int address, int addend) {
    operands.setRightCellAndB(address, HalfWord.sum(operands.rightCell(address), addend));
    return reg.bb;
  }

  private int addRegister(int address) {
    int set = registerSet(address, RX_H);
    if (set != 0 && has(address, RX_B)) {
      throw Fault.undefined("it must name at most one of A, Q, D, H and B");
    }
    int half = has(address, RX_B) ? reg.bb : reg.rightHalf(set);
    int addend = has(address, RX_SUBTRACTS) ? HalfWord.negated(half) : half;
    if (has(address, RX_STORES)) {
      return raise(address, addend);
    }
    reg.bb = HalfWord.sum(operands.rightCell(address), addend);
    return reg.bb;
  }
}
