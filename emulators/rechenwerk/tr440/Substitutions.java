package rechenwerk.tr440;

/**
 * Page 15: double instructions, which find the address or the operand for their second code. F
 * stays at the first instruction, so a subroutine returns to the one after it.
 */
final class Substitutions extends Family {
  // The specification of R and RLR. With bit 21, the bits of A, Q, D and H name F, U, B and Y.
  private static final int REGISTER_H = 0x10;
  private static final int SMALL_REGISTER = 0x08;
  private static final int F = Registers.A;
  private static final int U = Registers.Q;
  private static final int B = Registers.D;
  private static final int Y = Registers.H;

  /** What R takes more for B and F, whose signs it must spread. */
  private static final int WIDENING_CYCLES = 6 - 4;

  private final Operations operations;

  Substitutions(Machine machine, Operations operations) {
    super(machine);
    this.operations = operations;
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case E -> proceed(address, operands.rightCell(address));
      case EZ -> countUp(address);
      case ENZ -> countDown(address);
      case EMB -> modifyWithB(address);
      case MAB -> advanceB(address);
      case MABI -> advanceBFar(address);
      case MU -> modifyOverU(address);
      case EMU -> proceed(address, memory.readHalf(returnAddressPlus(address)));
      case RLR -> relativeToF(address);
      case R -> registerOperand(address);
      case T -> execute(address);
      default -> throw stranger(opcode);
    }
  }

  private void proceed(int address, int secondAddress) {
    control.substitute(Form.left(address), secondAddress);
  }

  private void countUp(int address) {
    operands.setRightCellAndB(address, HalfWord.sum(operands.rightCell(address), 2));
    proceed(address, control.plusMod2(reg.bb));
  }

  private void countDown(int address) {
    int before = operands.rightCell(address);
    operands.setRightCellAndB(address, HalfWord.difference(before, 2));
    proceed(address, control.plusMod2(before));
  }

  private void modifyWithB(int address) {
    control.mod2 = reg.bb;
    proceed(address, operands.rightCell(address));
  }

  private void advanceB(int address) {
    reg.bb = HalfWord.sum(reg.bb, HalfWord.ofParameter(address));
    proceed(address, reg.bb);
  }

  private void advanceBFar(int address) {
    control.reach = Control.Reach.FAR;
    advanceB(address);
  }

  private void modifyOverU(int address) {
    control.reach = Control.Reach.RETURN;
    proceed(address, returnAddressPlus(address));
  }

  private int returnAddressPlus(int address) {
    return HalfWord.sum(operands.cell(reg.bu), HalfWord.ofParameter(address));
  }

  private void relativeToF(int address) {
    proceed(address, HalfWord.sum(Word.half(namedRegister(address), address), reg.bf));
  }

  private void registerOperand(int address) {
    Opcode second = operations.require(Form.left(address), address).opcode();
    if (!second.allowedAfterR()) {
      throw Fault.undefined(second + " cannot follow R");
    }
    if (second.source.readsMemory()) {
      // The fixed time of the second code counts on an operand from memory.
      clock.add(-Clock.MEMORY_OPERAND);
    }
    int set = registerSet(address, REGISTER_H);
    boolean small = has(address, SMALL_REGISTER);
    if (second != Opcode.NULL || set != 0) {
      operands.offer(namedRegister(address), !small);
    }
    if (small && has(set, B | F)) {
      clock.add(WIDENING_CYCLES);
    }
    proceed(address, Form.right(address));
  }

  private long namedRegister(int address) {
    int set = registerSet(address, REGISTER_H);
    if (!has(address, SMALL_REGISTER)) {
      return reg.one(set);
    }
    return switch (set) {
      case F -> Word.fixed(reg.bf + 1);
      case U -> Word.fixed(reg.bu);
      case B -> Word.widened(reg.bb);
      case Y -> Word.fixed(reg.ry);
      default -> throw Fault.undefined("it must name one of the registers F, U, B and Y");
    };
  }

  private void execute(int address) {
    int instruction = operands.half(address);
    control.substitute(InstructionSet.codeOf(instruction), instruction & Form.MASK);
  }
}
