package rechenwerk.tr440;

/** Pages 7 and 9: fixed-point sums of words, half words and address parts. */
final class Sums extends Family {
  Sums(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case A -> reg.ra = sum(reg.ra, loadD(address));
      case AB -> reg.ra = sum(reg.ra, magnitude(loadD(address)));
      case AC -> replace(address, sum(operands.load(address), reg.ra));
      case SB -> reg.ra = difference(reg.ra, loadD(address));
      case SBB -> reg.ra = difference(reg.ra, magnitude(loadD(address)));
      case SBC -> replace(address, difference(operands.load(address), reg.ra));
      case SBI -> reg.ra = difference(loadD(address), reg.ra);
      case SBD -> reg.ra = difference(reg.rd, operands.load(address));
      case AA -> addAddressPart(address, address);
      case SBA -> addAddressPart(address, HalfWord.negated(address));
      case A2 -> addHalf(operands.half(address));
      case SB2 -> addHalf(HalfWord.negated(operands.half(address)));
      default -> throw stranger(opcode);
    }
  }

  private long sum(long first, long second) {
    return alarms.inRange(Word.of(Word.higherType(first, second), Word.sum(first, second)));
  }

  private long difference(long first, long second) {
    return sum(first, second ^ Word.MASK);
  }

  /** Fixed-point arithmetic inverts all bits of a negative number, even of one with type 0. */
  private static long magnitude(long word) {
    return Word.isNumber(word) && Word.isNegative(word) ? word ^ Word.MASK : word;
  }

  private void replace(int address, long result) {
    reg.rd = result;
    operands.store(address, result);
  }

  /** The type of A decides what the number is added to: the exponent, the address part or all. */
  private void addAddressPart(int address, int addend) {
    int type = Word.type(reg.ra);
    boolean whole = type == Word.FIXED || type == Word.TEXT;
    reg.rd = whole ? Word.widened(address) : Word.of(Word.FIXED, address);
    if (whole) {
      reg.ra = sum(reg.ra, Word.widened(addend));
    } else if (type == Word.FLOATING) {
      scale(Real.exponentOf(reg.ra) + HalfWord.value(addend));
    } else {
      reg.ra = reg.ra & ~Form.MASK | reg.ra + HalfWord.value(addend) & Form.MASK;
    }
  }

  private void scale(int exponent) {
    alarms.exponentInRange(exponent);
    boolean underflows = exponent < -Real.LARGEST_EXPONENT;
    reg.ra = underflows ? Real.zero(Real.SINGLE).highWord() : Real.withExponent(reg.ra, exponent);
  }

  private void addHalf(int addend) {
    int augend = Word.right(reg.ra);
    int digits = Math.abs(HalfWord.value(augend) + HalfWord.value(addend)) >> HalfWord.DIGITS;
    alarms.arithmeticIf(
        Word.isNumber(reg.ra) && digits != 0, "the number is too large for a half word");
    reg.rd = Word.withBits(reg.ra, 0);
    reg.ra = Word.withBits(reg.ra, Word.widened(HalfWord.sum(augend, addend)));
  }
}
