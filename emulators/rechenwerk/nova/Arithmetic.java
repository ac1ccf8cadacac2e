package rechenwerk.nova;

/** The arithmetic unit. It works on 17 bits: the carry, and to its right a word. */
final class Arithmetic {
  private static final int CARRY_BIT = 1 << Word.BITS;
  private static final int ALL_BITS = CARRY_BIT | Word.MASK;
  private static final int AND = Field.FUNCTION.of(Opcode.AND.code);

  private static final int CARRY_ZERO = 1;
  private static final int CARRY_ONE = 2;

  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  private static final int SKP = 1;
  private static final int SZC = 2;
  private static final int SNC = 3;
  private static final int SZR = 4;
  private static final int SNR = 5;
  private static final int SEZ = 6;

  private Arithmetic() {}

  /**
   * Carries out an arithmetic instruction. A function that overflows complements the carry.
   *
   * @return whether the instruction skips
   */
  static boolean operate(int word, Registers registers) {
    int carry = Field.CARRY.isSet(word) ? presetCarry(word, registers.carry) : registers.carry;
    int sum = function(word, registers.ac) ^ carry << Word.BITS;
    int result = Field.SHIFT.isSet(word) ? shifted(word, sum) : sum;
    if (!Field.NO_LOAD.isSet(word)) {
      registers.ac[Field.ACCUMULATOR.of(word)] = result & Word.MASK;
      registers.carry = result >> Word.BITS;
    }
    return Field.SKIP.isSet(word) && skips(word, result);
  }

  /** AC0 and AC1 become AC1 times AC2 plus AC0, without signs. */
  static void multiply(Registers registers) {
    int[] ac = registers.ac;
    int product = ac[1] * ac[2] + ac[0];
    ac[0] = product >>> Word.BITS;
    ac[1] = product & Word.MASK;
  }

  /** AC0 and AC1 are divided by AC2. If the quotient would not fit, only the carry is set. */
  static void divide(Registers registers) {
    int[] ac = registers.ac;
    if (ac[0] >= ac[2]) {
      registers.carry = 1;
      return;
    }
    long dividend = (long) ac[0] << Word.BITS | ac[1];
    ac[0] = (int) (dividend % ac[2]);
    ac[1] = (int) (dividend / ac[2]);
    registers.carry = 0;
  }

  /**
   * All functions but AND are one addition, and each of their three bits chooses a term of it. With
   * a sign, a single bit is all ones or all zeros, which saves a branch.
   */
  private static int function(int word, int[] ac) {
    int source = ac[Field.SOURCE.of(word)];
    int destination = ac[Field.ACCUMULATOR.of(word)];
    if (Field.FUNCTION.of(word) == AND) {
      return source & destination;
    }
    int first = (~source ^ Field.PLAIN_SOURCE.signed(word)) & Word.MASK;
    int second = destination & Field.PLUS_DESTINATION.signed(word);
    return first + second + Field.PLUS_ONE.of(word);
  }

  private static int presetCarry(int word, int carry) {
    return switch (Field.CARRY.of(word)) {
      case CARRY_ZERO -> 0;
      case CARRY_ONE -> 1;
      default -> carry ^ 1;
    };
  }

  private static int shifted(int word, int bits) {
    return switch (Field.SHIFT.of(word)) {
      case LEFT -> (bits << 1 | bits >> Word.BITS) & ALL_BITS;
      case RIGHT -> (bits >> 1 | bits << Word.BITS) & ALL_BITS;
      default -> bits & CARRY_BIT | Character.reverseBytes((char) bits);
    };
  }

  private static boolean skips(int word, int result) {
    return switch (Field.SKIP.of(word)) {
      case SKP -> true;
      case SZC -> result < CARRY_BIT;
      case SNC -> result >= CARRY_BIT;
      case SZR -> (result & Word.MASK) == 0;
      case SNR -> (result & Word.MASK) != 0;
      case SEZ -> result <= CARRY_BIT;
      default -> result > CARRY_BIT;
    };
  }
}
