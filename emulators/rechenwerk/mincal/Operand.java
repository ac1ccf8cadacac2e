package rechenwerk.mincal;

import java.util.OptionalInt;

/** Where an instruction finds its second value. */
sealed interface Operand {
  Operand NONE = new Constant(new byte[0]);

  /** The bytes themselves, the low one first. */
  record Constant(byte[] bytes) implements Operand {}

  /** An address in the pool or the core, to which an index register may be added. */
  record Place(int address, OptionalInt index) implements Operand {}

  /** The same, with the address taken from a pair of registers. */
  record Pointer(int register, OptionalInt index) implements Operand {}
}
