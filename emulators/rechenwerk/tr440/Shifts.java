package rechenwerk.tr440;

/** Page 16: shifts, and the inversion of registers. */
final class Shifts extends Family {
  private static final int SH_A = 0x8000;
  private static final int SH_Q = 0x4000;
  private static final int SH_LEFT = 0x2000;
  private static final int SH_CIRCLE = 0x1000;
  private static final int SH_LONG = 0x0800;
  private static final int SH_ROUNDS = 0x0400;
  private static final int SH_IGNORES_TYPE = 0x0200;
  private static final int SH_COUNTS = 0x0100;
  private static final int CYCLES_PER_MOVE = 2;
  private static final int ROUNDING_CYCLES = 5;

  private static final int SHB_LEFT = 0x8000;
  private static final int SHB_CYCLES_PER_PLACE = 4;

  private static final int IR_H = 0x10;
  private static final int IR_MAGNITUDE = 0x08;
  private static final int IR_CYCLES_PER_REGISTER = 4;

  private final Shifter shifter = new Shifter();
  private final DoubleLength work = new DoubleLength();

  Shifts(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case SH -> shift(address);
      case SHB -> shiftB(address);
      case IR -> invert(address);
      default -> throw stranger(opcode);
    }
  }

  private void shift(int address) {
    int places = HalfWord.value(HalfWord.ofParameter(address));
    if (places < 0) {
      throw Fault.undefined("SH shifts by 0 to 127 places");
    }
    // The machine moves by a tetrad as long as it can, and then by single places.
    clock.add(CYCLES_PER_MOVE * (places / Real.TETRAD + places % Real.TETRAD));
    if (has(address, SH_COUNTS)) {
      reg.ry = 0;
    }
    if (has(address, SH_LONG)) {
      shiftBoth(address, places);
      return;
    }
    if (has(address, SH_Q)) {
      reg.rq = shifted(reg.rq, address, places);
    }
    if (has(address, SH_A)) {
      finishA(shifted(reg.ra, address, places), address);
    }
  }

  private long shifted(long word, int address, int places) {
    shifter.load(word, 0, 0, fill(address, Word.isNumber(word)));
    shifter.shift(places, has(address, SH_LEFT));
    if (rounds(address) && shifter.halfLost) {
      roundUp();
    }
    return Word.withBits(word, shifter.high);
  }

  /** Numbers are one of 92 digits, past the two sign bits of Q; anything else is 96 bits. */
  private void shiftBoth(int address, int places) {
    Shifter.Fill fill = fill(address, Word.isNumber(reg.ra) && Word.isNumber(reg.rq));
    boolean signed = fill == Shifter.Fill.SIGN;
    if (signed) {
      work.alignSigns(reg);
    }
    shifter.load(reg.ra, reg.rq, signed ? Word.DIGITS : Word.BITS, fill);
    shifter.shift(places, has(address, SH_LEFT));
    if (rounds(address) && shifter.lowReachesHalf()) {
      roundUp();
    }
    reg.rq = Word.withBits(reg.rq, rounds(address) ? 0 : shifter.lowBits());
    long result = Word.withBits(reg.ra, shifter.high);
    finishA(signed && rounds(address) ? alarms.inRange(result) : result, address);
  }

  private static Shifter.Fill fill(int address, boolean number) {
    if (has(address, SH_CIRCLE)) {
      return Shifter.Fill.CIRCLE;
    }
    return number && !has(address, SH_IGNORES_TYPE) ? Shifter.Fill.SIGN : Shifter.Fill.ZEROS;
  }

  private static boolean rounds(int address) {
    return has(address, SH_ROUNDS) && !has(address, SH_CIRCLE);
  }

  private void roundUp() {
    shifter.roundUp();
    clock.add(ROUNDING_CYCLES);
  }

  private void finishA(long result, int address) {
    reg.ra = result;
    alarms.arithmeticIf(shifter.overflowed, "a digit of the number was shifted out on the left");
    if (has(address, SH_COUNTS)) {
      reg.ry = shifter.onesOut;
    }
  }

  private void shiftB(int address) {
    int places = Form.right(address);
    int effective = Math.min(places, HalfWord.BITS);
    reg.bb = has(address, SHB_LEFT) ? reg.bb << effective & HalfWord.MASK : reg.bb >> effective;
    clock.add(SHB_CYCLES_PER_PLACE * places);
  }

  private void invert(int address) {
    for (int register = Registers.A; register != 0; register >>= 1) {
      if (has(registerSet(address, IR_H), register)) {
        long word = reg.one(register);
        reg.fill(register, has(address, IR_MAGNITUDE) ? Word.magnitude(word) : Word.negated(word));
        clock.add(IR_CYCLES_PER_REGISTER);
      }
    }
  }
}
