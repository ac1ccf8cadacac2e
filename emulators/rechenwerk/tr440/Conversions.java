package rechenwerk.tr440;

/** Pages 16 and 17: aligning signs, normalising, and decimal numbers of four bits a digit. */
final class Conversions extends Family {
  private static final int ALIGNING_CYCLES = 17 - 2;

  private static final int NRM_KINDS = 0xE0;
  private static final int NRM_N = 0x00;
  private static final int NRM_L = 0x20;
  private static final int NRM_F = 0x40;
  private static final int NRM_F4 = 0x60;
  private static final int NRM_G = 0x80;
  private static final int NRM_FG = 0xC0;
  private static final int CYCLES_PER_MOVE = 2;
  private static final int NRM_F_CYCLES = 7 - 3;
  private static final int NRM_FG_CYCLES = 10 - 3;

  private static final int MOST_DIGITS = 13;
  private static final int KDFR_CYCLES_PER_DIGIT = 7;
  private static final int KFLD_CYCLES_PER_DIGIT = 9;

  private final DoubleLength work = new DoubleLength();
  private final Shifter shifter = new Shifter();

  Conversions(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case VAQ -> alignSigns();
      case NRM -> normalise(address);
      case KDFR -> fromDecimal(digitCount(address));
      case KFLD -> toDecimal(digitCount(address));
      default -> throw stranger(opcode);
    }
  }

  private void alignSigns() {
    alarms.fixed(reg.ra);
    if (work.alignSigns(reg)) {
      clock.add(ALIGNING_CYCLES);
    }
  }

  private void normalise(int address) {
    switch (address & NRM_KINDS) {
      case NRM_N -> shiftOutLeading(Word.bits(reg.ra));
      case NRM_L -> shiftOutLeading(Word.bits(~reg.ra));
      case NRM_F -> reg.ry = Real.TETRAD * normaliseFixed();
      case NRM_F4 -> reg.ry = normaliseFixed();
      case NRM_G -> reg.ry = Real.TETRAD * normaliseFloating(Real.of(alarms.floating(reg.ra)));
      case NRM_FG -> fixedToFloating();
      default -> throw Fault.undefined("NRM must have N, L, F, F4, G or FG");
    }
  }

  /** Shifts A to the left by as many places as the pattern has leading zeros. */
  private void shiftOutLeading(long pattern) {
    reg.ry = Long.numberOfLeadingZeros(pattern) - (Long.SIZE - Word.BITS);
    reg.ra = Word.withBits(reg.ra, reg.ra << reg.ry);
    clock.add(CYCLES_PER_MOVE * reg.ry);
  }

  /** Shifts A and Q by tetrads until the first is significant, and returns how many it took. */
  private int normaliseFixed() {
    Real fraction = fixedFraction();
    int tetrads = fraction.tetradsTo(fraction.rounded(fraction.digits()));
    shifter.load(reg.ra, reg.rq, Word.DIGITS, Shifter.Fill.SIGN);
    shifter.shift(Real.TETRAD * tetrads, true);
    reg.ra = Word.withBits(reg.ra, shifter.high);
    reg.rq = Word.withBits(reg.rq, shifter.lowBits());
    clock.add(NRM_F_CYCLES + CYCLES_PER_MOVE * tetrads);
    return tetrads;
  }

  private int normaliseFloating(Real number) {
    Real result = number.rounded(Real.SINGLE);
    int tetrads = number.tetradsTo(result);
    reg.ra = result.highWord();
    clock.add(CYCLES_PER_MOVE * tetrads);
    return tetrads;
  }

  private void fixedToFloating() {
    normaliseFloating(fixedFraction());
    reg.rq = Word.FIXED_ZERO;
    reg.ry = 0;
    clock.add(NRM_FG_CYCLES);
  }

  private Real fixedFraction() {
    alarms.arithmeticIf(work.alignSigns(reg), "A and Q have different signs; use VAQ first");
    return Real.ofFixed(alarms.fixed(reg.ra), alarms.fixed(reg.rq));
  }

  private static int digitCount(int address) {
    int count = Form.right(address);
    if (count < 1 || count > MOST_DIGITS) {
      throw Fault.undefined("a decimal number has from 1 to 13 digits, not " + count);
    }
    return count;
  }

  /** KDFR: the last digits of A and Q become a whole number. */
  private void fromDecimal(int count) {
    long digits = reg.ra << Word.BITS | Word.bits(reg.rq);
    long number = 0;
    for (int place = count - 1; place >= 0; place--) {
      number = 10 * number + (digits >> Real.TETRAD * place & Word.ones(Real.TETRAD));
    }
    reg.ra = Word.fixed(number);
    reg.fill(Registers.Q | Registers.D | Registers.H, Word.FIXED_ZERO);
    reg.ry = 0;
    clock.add(KDFR_CYCLES_PER_DIGIT * count);
  }

  /** KFLD: a fraction gives its first digits, and D keeps what is left of it. */
  private void toDecimal(int count) {
    long fraction = Word.bits(alarms.number(reg.ra));
    alarms.arithmeticIf(
        Word.isNumber(reg.ra) && fraction > Word.LARGEST, "KFLD needs a positive fraction");
    long digits = 0;
    for (int place = 0; place < count; place++) {
      fraction = 10 * (fraction & Word.LARGEST);
      digits = digits << Real.TETRAD | fraction >> Word.DIGITS;
    }
    reg.ra = Word.of(Word.FIXED, digits >> Word.BITS);
    reg.rq = Word.of(Word.FIXED, digits);
    reg.rd = Word.fixed(fraction & Word.LARGEST);
    reg.ry = 0;
    clock.add(KFLD_CYCLES_PER_DIGIT * count);
  }
}
