package rechenwerk.mincal;

/** The operations of the hardware, which takes one byte in each turn of a prefix. */
final class ByteUnit {
  private static final int TOP_BIT = Byte.SIZE - 1;

  private final Machine machine;
  private final Memory memory;

  ByteUnit(Machine machine) {
    this.machine = machine;
    this.memory = machine.memory;
  }

  /** LD, AN, OR and EO, which leave the link alone. */
  void combine(Instruction order) {
    for (int turn = 0; turn < order.repeat().count(); turn++) {
      int held = memory.read(order.register() + turn);
      int operand = operand(order, turn);
      int result =
          switch (order.operation()) {
            case AN -> held & operand;
            case OR -> held | operand;
            case EO -> held ^ operand;
            default -> operand;
          };
      memory.write(order.register() + turn, result);
    }
  }

  void store(Instruction order) {
    for (int turn = 0; turn < order.repeat().count(); turn++) {
      int address = machine.operandAddress() + offset(order, turn);
      memory.write(address, memory.read(order.register() + turn));
    }
  }

  /** AD and SB. The link is the carry or the borrow of the last byte. */
  void add(Instruction order) {
    int sign = order.operation() == Operation.SB ? -1 : 1;
    for (int turn = 0; turn < order.repeat().count(); turn++) {
      int carry = turn > 0 && order.repeat().linked() && machine.link ? 1 : 0;
      int sum = memory.read(order.register() + turn) + sign * (operand(order, turn) + carry);
      machine.link = sum >> Byte.SIZE != 0;
      memory.write(order.register() + turn, sum);
    }
  }

  /** By one place, open or in a circle (3.6.3, 3.6.4). The link takes the bit that leaves. */
  void shift(Instruction order) {
    int count = order.repeat().count();
    int size = order.repeat().linked() ? count : 1;
    Operation operation = order.operation();
    boolean circular = operation == Operation.SLC || operation == Operation.SRC;
    for (int low = order.register(); low < order.register() + count; low += size) {
      if (operation == Operation.SLO || operation == Operation.SLC) {
        shiftLeft(low, low + size - 1, circular);
      } else {
        shiftRight(low, low + size - 1, circular);
      }
    }
  }

  boolean isZero(Instruction order) {
    for (int turn = 0; turn < order.repeat().count(); turn++) {
      if (memory.read(order.register() + turn) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Zero counts as positive: only the sign bit is tested (3.8). */
  boolean isPositive(Instruction order) {
    return memory.read(order.register() + order.repeat().count() - 1) >> TOP_BIT == 0;
  }

  boolean isEqual(Instruction order) {
    for (int turn = 0; turn < order.repeat().count(); turn++) {
      if (memory.read(order.register() + turn) != operand(order, turn)) {
        return false;
      }
    }
    return true;
  }

  void increment(Instruction order) {
    int carry = 1;
    for (int turn = 0; turn < order.repeat().count(); turn++) {
      int sum = memory.read(order.register() + turn) + carry;
      memory.write(order.register() + turn, sum);
      carry = order.repeat().linked() ? sum >> Byte.SIZE : 1;
    }
  }

  private int operand(Instruction order, int turn) {
    return machine.operandByte(offset(order, turn));
  }

  private static int offset(Instruction order, int turn) {
    return order.repeat().operandAdvances() ? turn : 0;
  }

  private void shiftLeft(int low, int high, boolean circular) {
    int carry = circular ? memory.read(high) >> TOP_BIT : 0;
    for (int register = low; register <= high; register++) {
      int held = memory.read(register);
      memory.write(register, held << 1 | carry);
      carry = held >> TOP_BIT;
    }
    machine.link = carry != 0;
  }

  private void shiftRight(int low, int high, boolean circular) {
    int carry = circular ? memory.read(low) & 1 : 0;
    for (int register = high; register >= low; register--) {
      int held = memory.read(register);
      memory.write(register, held >> 1 | carry << TOP_BIT);
      carry = held & 1;
    }
    machine.link = carry != 0;
  }
}
