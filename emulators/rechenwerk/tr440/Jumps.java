package rechenwerk.tr440;

/** Page 12: jumps and subroutine calls, and the two instructions that only take time. */
final class Jumps extends Family {
  private static final int DEEPEST_CALL = 254;
  private static final int TICK_MICROSECONDS = 10;

  Jumps(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case NULL -> {}
      case WB -> await(address);
      case S -> control.jump(address);
      case SE -> control.jumpFar(targetAt(address));
      case SFB -> control.jump(linkInB(address));
      case SFBE -> control.jumpFar(linkInB(targetAt(address)));
      case SU -> control.jump(linkOverU(address));
      case SUE -> control.jumpFar(linkOverU(targetAt(address)));
      default -> throw stranger(opcode);
    }
  }

  /** The first tick comes after half the usual time, on average. */
  private void await(int ticks) {
    if (ticks != 0) {
      long microseconds = (long) TICK_MICROSECONDS * ticks - TICK_MICROSECONDS / 2;
      clock.add(microseconds * Clock.CYCLES_PER_MICROSECOND);
      clock.addHalves(-Opcode.WB.halfCycles);
    }
  }

  private int targetAt(int address) {
    return control.plusMod2(operands.half(address));
  }

  /** Keeps the return address in B, and hands the target on. */
  private int linkInB(int target) {
    reg.bb = reg.bf + 1;
    return target;
  }

  /** Keeps the return address in the next index cell over U, and hands the target on. */
  private int linkOverU(int target) {
    if (reg.bu == DEEPEST_CALL) {
      throw new Fault(
          Stop.Reason.SUBROUTINE_ALARM, "U alarm: no index cell is left for a return address");
    }
    reg.bu = reg.bu + 1 & Word.OCTAD;
    operands.setCell(reg.bu, reg.bf + 1);
    return target;
  }
}
