package rechenwerk.tr440;

/** Pages 12 and 13: conditional jumps to an address. */
final class Conditions extends Family {
  Conditions(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case SI0 -> jumpIf(Order.sign(reg.ra) == 0, address);
      case SN0 -> jumpIf(Order.sign(reg.ra) != 0, address);
      case SGG0 -> jumpIf(Order.sign(reg.ra) >= 0, address);
      case SG0 -> jumpIf(Order.sign(reg.ra) > 0, address);
      case SKG0 -> jumpIf(Order.sign(reg.ra) <= 0, address);
      case SK0 -> jumpIf(Order.sign(reg.ra) < 0, address);
      case SR -> jumpIf((reg.ra & 1) != 0, address);
      case SRN -> jumpIf((reg.ra & 1) == 0, address);
      case SI -> jumpIf(compareAWithH() == 0, address);
      case SN -> jumpIf(compareAWithH() != 0, address);
      case SGG -> jumpIf(compareAWithH() >= 0, address);
      case SG -> jumpIf(compareAWithH() > 0, address);
      case SKG -> jumpIf(compareAWithH() <= 0, address);
      case SK -> jumpIf(compareAWithH() < 0, address);
      case SXI -> jumpIf(HalfWord.value(reg.bb) == 0, address);
      case SXN -> jumpIf(HalfWord.value(reg.bb) != 0, address);
      case SXGG -> jumpIf(HalfWord.value(reg.bb) >= 0, address);
      case SXG -> jumpIf(HalfWord.value(reg.bb) > 0, address);
      case SXKG -> jumpIf(HalfWord.value(reg.bb) <= 0, address);
      case SXK -> jumpIf(HalfWord.value(reg.bb) < 0, address);
      case SXR -> jumpIf((reg.bb & 1) != 0, address);
      case SXRN -> jumpIf((reg.bb & 1) == 0, address);
      case SM -> jumpIf(takeMark(), address);
      case SMN -> jumpIf(!takeMark(), address);
      case SAA -> jumpIf(alarms.takeArithmetic(), address);
      case SAT -> jumpIf(alarms.takeType(), address);
      default -> throw stranger(opcode);
    }
  }

  private void jumpIf(boolean condition, int target) {
    if (condition) {
      control.jump(target);
    }
  }

  private int compareAWithH() {
    if (Word.higherType(reg.ra, reg.rh) == Word.FLOATING) {
      reg.ra = Order.normalised(reg.ra);
      reg.rh = Order.normalised(reg.rh);
      clock.add(1);
    }
    return Order.compare(reg.ra, reg.rh);
  }

  private boolean takeMark() {
    boolean marked = reg.rm;
    reg.rm = false;
    return marked;
  }
}
