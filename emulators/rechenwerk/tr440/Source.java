package rechenwerk.tr440;

/** Where an operand may come from in the fetch phase (the columns "R" and "Op" of the index). */
enum Source {
  NONE,
  MEMORY,
  /** No operand is read from memory, yet R may name a register. */
  REGISTER,
  /** From memory, or after R from a register. */
  EITHER;

  boolean readsMemory() {
    return this == MEMORY || this == EITHER;
  }
}
