package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * The arithmetic of I 7.2 on unbounded integers. It shares nothing with the compiler or the
 * emulator, and knows no registers, no type bits and only one zero.
 */
final class Model {
  static final BigInteger WORD = BigInteger.ONE.shiftLeft(46);
  static final BigInteger HALF = BigInteger.ONE.shiftLeft(22);

  private static final BigInteger HALF_BITS = BigInteger.ONE.shiftLeft(24);
  private static final int MOST_STEPS = 200;

  enum Width {
    SHORT,
    FULL,
    LONG;

    Width orWider(Width other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  /** The program would raise an alarm or is undefined here, and so is of no use. */
  static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undefined() {
      super(null, null, false, false);
    }
  }

  /** A number. The two words of a LONG one may differ in sign; any other has no high word. */
  record Numeral(BigInteger high, BigInteger low) {
    static Numeral of(BigInteger value) {
      BigInteger[] words = value.divideAndRemainder(WORD);
      require(words[0].abs().compareTo(WORD.shiftRight(1)) < 0);
      return new Numeral(words[0], words[1]);
    }

    static Numeral of(long value) {
      return of(BigInteger.valueOf(value));
    }

    BigInteger value() {
      return high.multiply(WORD).add(low);
    }

    /** Shortening keeps the rightmost bits of the ones' complement (I 7.2.1.1). */
    Numeral as(Width width) {
      if (width != Width.SHORT) {
        return width == Width.LONG ? this : of(low);
      }
      BigInteger bits = low.abs().mod(HALF_BITS);
      BigInteger half = bits.testBit(23) ? bits.subtract(HALF_BITS).add(BigInteger.ONE) : bits;
      return of(low.signum() < 0 ? half.negate() : half);
    }

    Numeral fitting(Width width) {
      require(
          width == Width.LONG || value().abs().compareTo(width == Width.SHORT ? HALF : WORD) < 0);
      return this;
    }
  }

  private final Map<String, Numeral> cells;
  private int steps;

  Model(Map<String, Numeral> cells) {
    this.cells = new TreeMap<>(cells);
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new Undefined();
    }
  }

  Map<String, Numeral> cells() {
    return cells;
  }

  Numeral get(String cell) {
    require(cells.containsKey(cell));
    return cells.get(cell);
  }

  void set(String cell, Numeral value) {
    require(cells.containsKey(cell));
    cells.put(cell, value);
  }

  /** Counts a round of a loop, so that endless ones are given up. */
  void step() {
    require(++steps < MOST_STEPS);
  }
}
