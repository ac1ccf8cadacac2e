package rechenwerk.tr440;

/** What an instruction does with a modifier of the second kind (page 2, column 5). */
enum Mod2 {
  /** It is added to the address part, and then cleared: "+" in the list. */
  ADDED,
  /** The instruction uses it, or hands it on, in a way of its own: "sp" in the list. */
  SPECIAL,
  /** It is cleared without effect. */
  DROPPED
}
