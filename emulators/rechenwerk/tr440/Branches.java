package rechenwerk.tr440;

/** Page 13: conditional jumps by a distance. */
final class Branches extends Family {
  // What a relative jump takes more when its condition holds.
  private static final int SZX_TAKEN = 11 - 2;
  private static final int TYPE_TAKEN = 10 - 3;
  private static final int SEGG_TAKEN = 10 - 4;
  private static final int LIGHTS_TAKEN = 9 - 1;

  private static final int ST_ALWAYS = 0x02;
  private static final int SBIT_NUMBER_BITS = 6;

  /** SBIT shifts the third of the word that holds the bit, at two cycles a place. */
  private static final int THIRD = 16;

  Branches(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case SZX -> count(address);
      case ST -> testType(address, true);
      case STN -> testType(address, false);
      case SBIT -> testBit(address);
      case SEGG -> testExponent(address);
      case SL -> branchIf(has(address, reg.lights), address, LIGHTS_TAKEN);
      case SLL -> branchIf(takeLights(address), address, LIGHTS_TAKEN);
      case SLN -> branchIf(!has(address, reg.lights), address, LIGHTS_TAKEN);
      case SNL -> branchIf(!takeLights(address), address, LIGHTS_TAKEN);
      case PDP -> testCheckBits(address);
      default -> throw stranger(opcode);
    }
  }

  /** Jumps by the distance on the left of the address part. */
  private void branchIf(boolean condition, int address, int takenCycles) {
    if (condition) {
      control.jump(reg.bf + Form.signedLeft(address));
      clock.add(takenCycles);
    }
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
