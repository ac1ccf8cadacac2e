package rechenwerk.geasm;

/** What a second definition does to a symbol. The order gives the values of SYSREDEF. */
enum Firmness {
  /** It is error 7 or 9, as the report has it. */
  FIXED,
  /** An assignment gives it a new meaning from that card on. */
  VARIABLE,
  /** A label or an assignment takes the name over, for the whole deck. */
  YIELDING
}
