package rechenwerk.tr440;

/**
 * Pages 7 and 9: fixed-point products, quotients, and sums of double length. A result of zero is
 * +0. After a type alarm the bits are taken as they are.
 */
final class Products extends Family {
  private static final int PLUS = 1;
  private static final int MINUS = -1;

  private final DoubleLength work = new DoubleLength();

  Products(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case ML -> deliver(product(address, PLUS));
      case MLN -> deliver(product(address, MINUS));
      case MLA -> accumulate(product(address, PLUS));
      case MAN -> accumulate(product(address, MINUS));
      case MLR -> round(product(address, PLUS));
      case MNR -> round(product(address, MINUS));
      case MAR -> roundAndAccumulate(product(address, PLUS));
      case MANR -> roundAndAccumulate(product(address, MINUS));
      case AQ -> addToBoth(address, PLUS);
      case SBQ -> addToBoth(address, MINUS);
      case DV -> divide(reg.ra, Word.FIXED_ZERO, operands.load(address));
      case DVI -> divide(operands.load(address), Word.FIXED_ZERO, reg.ra);
      case DVD -> divide(reg.ra, reg.rq, operands.load(address));
      case M2 -> keepRight(halfProduct(address, PLUS));
      case M2N -> keepRight(halfProduct(address, MINUS));
      case M2R -> keepLeft(halfProduct(address, PLUS));
      case M2NR -> keepLeft(halfProduct(address, MINUS));
      default -> throw stranger(opcode);
    }
  }

  private long value(long word) {
    return Word.value(alarms.fixed(word));
  }

  private DoubleLength product(int address, int sign) {
    reg.ry = 0;
    return work.setProduct(sign * value(reg.ra), value(loadD(address)));
  }

  private void deliver(DoubleLength result) {
    reg.ra = Word.of(Word.FIXED, result.highBits());
    reg.rq = Word.of(Word.FIXED, result.lowBits());
  }

  private void deliverSum(DoubleLength sum) {
    deliver(sum);
    alarms.arithmeticIf(sum.high > Word.LARGEST, "the number is too large for two words");
  }

  private void accumulate(DoubleLength product) {
    deliverSum(product.add(Word.value(reg.rh), Word.value(reg.rq)));
  }

  private void addToBoth(int address, int sign) {
    work.set(alarms.fixed(reg.ra), alarms.fixed(reg.rq));
    deliverSum(work.add(0, sign * value(loadD(address))));
  }

  private void round(DoubleLength product) {
    reg.ra = Word.fixed(product.signed(product.rounded(Word.DIGITS)));
    reg.rq = Word.FIXED_ZERO;
  }

  private void roundAndAccumulate(DoubleLength product) {
    round(product);
    reg.ra = alarms.inRange(Word.of(Word.FIXED, Word.sum(reg.ra, reg.rh)));
  }

  /** The quotient is cut off toward zero, and the remainder has the dividend's sign. */
  private void divide(long high, long low, long divisorWord) {
    DoubleLength dividend = work.set(alarms.fixed(high), alarms.fixed(low));
    long divisor = value(divisorWord);
    reg.rd = Word.FIXED_ZERO;
    reg.ry = 0;
    if (divisor == 0) {
      alarms.divisionByZero();
    } else if (dividend.high >= Math.abs(divisor)) {
      // Page 7, footnote: a quotient that is no proper fraction comes in floating point.
      alarms.arithmeticIf(true, "the quotient is too large for a word");
      Real quotient = Real.ofFixed(high, low).over(Real.ofFixed(divisorWord, Word.FIXED_ZERO));
      reg.ra = quotient.rounded(Real.SINGLE).highWord();
      reg.rq = Word.FIXED_ZERO;
    } else {
      dividend.divideBy(Math.abs(divisor));
      reg.ra = Word.fixed(dividend.signed(dividend.high) * Long.signum(divisor));
      reg.rq = Word.fixed(dividend.signed(dividend.low));
    }
  }

  private DoubleLength halfProduct(int address, int sign) {
    int factor = HalfWord.value(operands.half(address));
    reg.fill(Registers.Q | Registers.D, Word.withBits(reg.ra, 0));
    reg.ry = 0;
    return work.setProduct(sign * Word.value(reg.ra), factor);
  }

  /** The product of whole numbers: its right 48 bits. */
  private void keepRight(DoubleLength product) {
    alarms.arithmeticIf(
        Word.isNumber(reg.ra) && product.high != 0, "the product is too large for a word");
    setA(product.signed((product.high << Word.DIGITS | product.low) & Word.MASK));
  }

  /**
   * The product of fractions has 46 + 22 digits. The "right 24 bits" that page 9 drops are a number
   * of half length (page 24): two signs and the last 22 digits.
   */
  private void keepLeft(DoubleLength product) {
    setA(product.signed(product.rounded(HalfWord.DIGITS)));
  }

  private void setA(long value) {
    reg.ra = Word.withBits(reg.ra, Word.fixed(value));
  }
}
