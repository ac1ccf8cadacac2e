package rechenwerk.tr440;

/** The registers that a program can see (page 3). */
public enum Register {
  /** The accumulator. Like Q, D and H it holds a {@link Word} with its type. */
  A,
  /** The quotient register, the right half of a double-length number. */
  Q,
  /** The multiplicand register. */
  D,
  /** The auxiliary register. */
  H,
  /** The shift counter: 8 bits. */
  Y,
  /** The mark register: 1 bit. */
  M,
  /** The address register: a {@link HalfWord}. */
  B,
  /** The address of the current instruction. */
  F,
  /** The index base: the address of index cell 0. */
  X,
  /** The sense lights: 8 bits, with light 1 at the left. */
  K,
  /** The number of the index cell with the last return address: 8 bits. */
  U
}
