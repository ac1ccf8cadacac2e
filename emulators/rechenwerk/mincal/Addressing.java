package rechenwerk.mincal;

/** How the operand is found, as the letter after the operation says. */
enum Addressing {
  NONE("", 0),
  /** The operand stands in the instruction, and takes as many bytes as it has. */
  CONSTANT("C", 0),
  REGISTER("R", 1),
  ABSOLUTE("A", 2),
  /** Near the instruction. Without an encoding, only its size tells it from an absolute one. */
  RELATIVE("L", 1),
  /** At the address that a pair of registers holds (3.8). */
  INDIRECT("X", 1);

  final String letter;
  final int bytes;

  Addressing(String letter, int bytes) {
    this.letter = letter;
    this.bytes = bytes;
  }
}
