package rechenwerk.tr440;

/** Pages 12 and 13: jumps, and the two instructions that only take time. */
final class Jumps extends Family {
  private static final int DEEPEST_CALL = 254;
  private static final int TICK_MICROSECONDS = 10;

  // What a relative jump takes more when its condition holds.
  private static final int SZX_TAKEN = 11 - 2;
  private static final int TYPE_TAKEN = 10 - 3;
  private static final int SEGG_TAKEN = 10 - 4;
  private static final int LIGHTS_TAKEN = 9 - 1;

  private static final int ST_ALWAYS = 0x02;
  private static final int SBIT_NUMBER_BITS = 6;

  /** SBIT shifts the third of the word that holds the bit, at two cycles a place. */
  private static final int THIRD = 16;

  Jumps(Machine machine) {
    super(machine);
  }

  @Override
  void define() {
    on(Opcode.NULL, address -> {});
    on(Opcode.WB, this::await);
    on(Opcode.S, control::jump);
    on(Opcode.SE, address -> control.jumpFar(targetAt(address)));
    on(Opcode.SFB, address -> control.jump(linkInB(address)));
    on(Opcode.SFBE, address -> control.jumpFar(linkInB(targetAt(address))));
    on(Opcode.SU, address -> control.jump(linkOverU(address)));
    on(Opcode.SUE, address -> control.jumpFar(linkOverU(targetAt(address))));
    defineComparisons();
    defineTests();
  }

  private void defineComparisons() {
    on(Opcode.SI0, address -> jumpIf(Order.sign(reg.ra) == 0, address));
    on(Opcode.SN0, address -> jumpIf(Order.sign(reg.ra) != 0, address));
    on(Opcode.SGG0, address -> jumpIf(Order.sign(reg.ra) >= 0, address));
    on(Opcode.SG0, address -> jumpIf(Order.sign(reg.ra) > 0, address));
    on(Opcode.SKG0, address -> jumpIf(Order.sign(reg.ra) <= 0, address));
    on(Opcode.SK0, address -> jumpIf(Order.sign(reg.ra) < 0, address));
    on(Opcode.SI, address -> jumpIf(compareAWithH() == 0, address));
    on(Opcode.SN, address -> jumpIf(compareAWithH() != 0, address));
    on(Opcode.SGG, address -> jumpIf(compareAWithH() >= 0, address));
    on(Opcode.SG, address -> jumpIf(compareAWithH() > 0, address));
    on(Opcode.SKG, address -> jumpIf(compareAWithH() <= 0, address));
    on(Opcode.SK, address -> jumpIf(compareAWithH() < 0, address));
    on(Opcode.SXI, address -> jumpIf(HalfWord.value(reg.bb) == 0, address));
    on(Opcode.SXN, address -> jumpIf(HalfWord.value(reg.bb) != 0, address));
    on(Opcode.SXGG, address -> jumpIf(HalfWord.value(reg.bb) >= 0, address));
    on(Opcode.SXG, address -> jumpIf(HalfWord.value(reg.bb) > 0, address));
    on(Opcode.SXKG, address -> jumpIf(HalfWord.value(reg.bb) <= 0, address));
    on(Opcode.SXK, address -> jumpIf(HalfWord.value(reg.bb) < 0, address));
  }

  private void defineTests() {
    on(Opcode.SR, address -> jumpIf((reg.ra & 1) != 0, address));
    on(Opcode.SRN, address -> jumpIf((reg.ra & 1) == 0, address));
    on(Opcode.SXR, address -> jumpIf((reg.bb & 1) != 0, address));
    on(Opcode.SXRN, address -> jumpIf((reg.bb & 1) == 0, address));
    on(Opcode.SM, address -> jumpIf(takeMark(), address));
    on(Opcode.SMN, address -> jumpIf(!takeMark(), address));
    on(Opcode.SAA, address -> jumpIf(alarms.takeArithmetic(), address));
    on(Opcode.SAT, address -> jumpIf(alarms.takeType(), address));
    on(Opcode.SZX, this::count);
    on(Opcode.ST, address -> testType(address, true));
    on(Opcode.STN, address -> testType(address, false));
    on(Opcode.SBIT, this::testBit);
    on(Opcode.SEGG, this::testExponent);
    on(Opcode.SL, address -> branchIf(has(address, reg.lights), address, LIGHTS_TAKEN));
    on(Opcode.SLL, address -> branchIf(takeLights(address), address, LIGHTS_TAKEN));
    on(Opcode.SLN, address -> branchIf(!has(address, reg.lights), address, LIGHTS_TAKEN));
    on(Opcode.SNL, address -> branchIf(!takeLights(address), address, LIGHTS_TAKEN));
    on(Opcode.PDP, this::testCheckBits);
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

  private void jumpIf(boolean condition, int target) {
    if (condition) {
      control.jump(target);
    }
  }

  /** Jumps by the distance on the left of the address part. */
  private void branchIf(boolean condition, int address, int takenCycles) {
    if (condition) {
      control.jump(reg.bf + Form.signedLeft(address));
      clock.add(takenCycles);
    }
  }

  private int compareAWithH() {
    if (Word.higherType(reg.ra, reg.rh) == Word.FLOATING) {
      reg.ra = Order.normalised(reg.ra);
      reg.rh = Order.normalised(reg.rh);
      clock.add(1);
    }
    return Order.compare(reg.ra, reg.rh);
  }

  private boolean takeMark() {
    boolean marked = reg.rm;
    reg.rm = false;
    return marked;
  }

  private boolean takeLights(int address) {
    boolean any = has(address, reg.lights);
    reg.lights &= ~address;
    return any;
  }

  private void count(int address) {
    int counter = operands.rightCell(address);
    boolean negative = HalfWord.value(counter) < 0;
    if (negative) {
      operands.setCell(Form.right(address), HalfWord.sum(counter, 1));
    }
    branchIf(negative, address, SZX_TAKEN);
  }

  private void testType(int address, boolean wanted) {
    int type = Word.type(reg.one(Settings.namedRegisters(address)));
    boolean same = type == Settings.namedType(address);
    branchIf(same == wanted || has(address, ST_ALWAYS), address, TYPE_TAKEN);
  }

  private void testBit(int address) {
    int number = address & (int) Word.ones(SBIT_NUMBER_BITS);
    if (number < 1 || number > Word.BITS) {
      throw Fault.undefined("a word has the bits 1 to 48, and no bit " + number);
    }
    long word = reg.one(Registers.A >> (Form.right(address) >> SBIT_NUMBER_BITS));
    int fromRight = Word.BITS - number;
    clock.add(2 * (fromRight % THIRD + 1));
    branchIf((word >> fromRight & 1) != 0, address, 0);
  }

  private void testExponent(int address) {
    reg.rd = alarms.floating(reg.ra);
    branchIf(Real.exponentOf(reg.ra) >= Real.exponentOf(address), address, SEGG_TAKEN);
  }

  /**
   * The check bits are always right here. They are taken to make the 52 bits a multiple of 3. Y
   * gets bits 5 and 6 of the word, 01, the check bits and the type.
   */
  private void testCheckBits(int address) {
    reg.ra = memory.read(address);
    int fifthAndSixth = (int) (reg.ra >> Word.BITS - 6) & 0b11;
    int checkBits = (int) (2 * reg.ra % 3);
    reg.ry = fifthAndSixth << 6 | 0b01 << 4 | checkBits << 2 | Word.type(reg.ra);
    control.skip();
  }
}
