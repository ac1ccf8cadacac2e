package rechenwerk.mincal;

/** What an instruction works on, as the last letter of its name says (3.1). */
enum Type {
  /** One byte, or as many as the prefix says. */
  BYTES("", 1),
  /** An integer in two's complement. */
  D("D", 2),
  /** A floating-point number, as {@link Floating} describes it. */
  G("G", 4);

  final String letter;
  final int bytes;

  Type(String letter, int bytes) {
    this.letter = letter;
    this.bytes = bytes;
  }
}
