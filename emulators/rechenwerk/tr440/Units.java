package rechenwerk.tr440;

/** The units that an instruction occupies (page 2, column 11). */
enum Units {
  /** The control unit (Befehlswerk). */
  B,
  /** The arithmetic unit (Rechenwerk). */
  R,
  /** Both. */
  BR,
  /** The list does not say, because the instruction is privileged. */
  SYSTEM;

  boolean includeArithmetic() {
    return this == R || this == BR;
  }
}
