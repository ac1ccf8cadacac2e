package rechenwerk.mincal;

/** What stands before the name of an instruction or a directive. */
sealed interface Prefix {
  Prefix NONE = new None();

  /** One byte, or the size that the type has by itself. */
  record None() implements Prefix {}

  /** As in {@code 24*V}: the bytes that a directive fills. */
  record Size(int bytes) implements Prefix {}

  /**
   * As in {@code 2=*}: the instruction goes through so many registers.
   *
   * @param operandAdvances {@code =}; with {@code <} each register meets the same byte
   * @param linked {@code *}, the bytes are one number; with {@code &} each is by itself
   */
  record Repeat(int count, boolean operandAdvances, boolean linked) implements Prefix {}

  /** As in {@code 15.5$}: the field that a number is written in. */
  record Layout(int width, int digits) implements Prefix {}
}
