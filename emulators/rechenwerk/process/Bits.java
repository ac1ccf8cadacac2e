package rechenwerk.process;

/** The operations of 3-2.2, 3-2.4 and 3-2.5. A string stands at the low end of its cell. */
final class Bits {
  private Bits() {}

  static long combine(Instruction order, long bits, long operand) {
    int length = order.held().length();
    return switch (order.opcode()) {
      case AND -> bits & operand;
      case OR -> bits | operand;
      case EXOR -> bits ^ operand;
      case SHIFT -> shift(bits, operand, length);
      case RBIT -> bits >> (Arithmetic.within("bit", operand, length) - 1) & 1;
      case LBIT -> bits >> (length - Arithmetic.within("bit", operand, length)) & 1;
      default -> bits << order.mode().length() | operand;
    };
  }

  static long mask(int length) {
    return (1L << length) - 1;
  }

  private static long shift(long bits, long places, int length) {
    if (Math.abs(places) >= length) {
      return 0;
    }
    return places >= 0 ? bits << places & mask(length) : bits >> -places;
  }
}
