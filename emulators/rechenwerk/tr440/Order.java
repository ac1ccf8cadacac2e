package rechenwerk.tr440;

/**
 * How jumps and searches compare two words. The higher of the two types decides, so the order is
 * not transitive among words of different types (PS440 report, page 130.1).
 */
final class Order {
  private Order() {}

  /** Below, at or above zero as the first word is less than, equal to or greater than the other. */
  static int compare(long first, long second) {
    return switch (Word.higherType(first, second)) {
      case Word.FLOATING -> Real.of(first).minus(Real.of(second)).fraction().signum();
      case Word.FIXED -> Long.compare(Word.value(first), Word.value(second));
      default -> Long.compare(Word.bits(first), Word.bits(second));
    };
  }

  /** The same for a word and zero. */
  static int sign(long word) {
    return switch (Word.type(word)) {
      case Word.FLOATING -> Long.signum(Real.fractionOf(word));
      case Word.FIXED -> Long.signum(Word.value(word));
      default -> Long.signum(Word.bits(word));
    };
  }

  /** A floating-point word as a comparison leaves it: normalised, and an exponent of +0 as -0. */
  static long normalised(long word) {
    long normal = Real.of(word).rounded(Real.SINGLE).highWord();
    return Real.exponentOf(normal) == 0 ? normal | Word.OCTAD : normal;
  }
}
