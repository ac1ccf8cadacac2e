package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.Optional;
import rechenwerk.core.Limits;

/**
 * A place where the syntax asks for a whole number, such as the length of a record. In a macro a
 * parameter may stand there, so the value can differ from call to call (I 5.3).
 */
record WholeNumber(Expression written, Range range) {
  /** The numbers that a place allows, and what messages call them. */
  record Range(String what, int least, int most) {
    int valueOf(Expression actual) {
      Optional<BigInteger> number =
          actual instanceof Expression.Constant constant
              ? numberIn(constant.literal())
              : Optional.empty();
      if (number.isEmpty()) {
        throw new Rejection(actual.position(), "expected " + this + ", written as a number");
      }
      BigInteger value = number.get();
      if (value.bitLength() >= Integer.SIZE
          || value.intValue() < least
          || value.intValue() > most) {
        throw new Rejection(actual.position(), "expected " + this + ", but found " + value);
      }
      return value.intValue();
    }

    @Override
    public String toString() {
      return what + ", from " + least + " to " + Limits.format(most);
    }
  }

  /** Bits of type 1 may stand wherever the syntax asks for a whole number (I 3.2.4). */
  static Optional<BigInteger> numberIn(Literal literal) {
    if (literal instanceof Literal.Bits bits && bits.type() == 1 && !bits.leftAligned()) {
      return Optional.of(bits.bits());
    }
    return literal instanceof Literal.Whole whole ? Optional.of(whole.number()) : Optional.empty();
  }

  int valueIn(Expansions expansions) {
    return expansions.substituting(written, range::valueOf);
  }
}
