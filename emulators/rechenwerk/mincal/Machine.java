package rechenwerk.mincal;

import java.util.OptionalInt;

/** The state that instructions work on, and their way to an operand. */
final class Machine {
  final Memory memory;

  /** The carry of an operation on bytes, or the overflow of one on integers. */
  boolean link;

  private Operand operand = Operand.NONE;
  private int address;

  Machine(Memory memory) {
    this.memory = memory;
  }

  /** Finds the operand, before its instruction can change the index register. */
  void select(Operand next) {
    operand = next;
    if (next instanceof Operand.Place place) {
      address = indexed(place.address(), place.index());
    } else if (next instanceof Operand.Pointer pointer) {
      address = indexed((int) memory.read(pointer.register(), Type.D.bytes), pointer.index());
    }
  }

  /** Of an operand that is no constant. */
  int operandAddress() {
    return address;
  }

  int operandByte(int offset) {
    return operand instanceof Operand.Constant constant
        ? constant.bytes()[offset] & Memory.BYTE
        : memory.read(address + offset);
  }

  /** The operand as a D or a G, without a sign. */
  long operandValue(Type type) {
    long value = 0;
    for (int offset = 0; offset < type.bytes; offset++) {
      value |= (long) operandByte(offset) << offset * Byte.SIZE;
    }
    return value;
  }

  /** An even register is an index together with the next, and an odd one by itself (3.1). */
  private int indexed(int base, OptionalInt index) {
    if (index.isEmpty()) {
      return base;
    }
    int register = index.getAsInt();
    return base + (int) memory.read(register, register % 2 == 0 ? 2 : 1) & Memory.ADDRESS;
  }
}
