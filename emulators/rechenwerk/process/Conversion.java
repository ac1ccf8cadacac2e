package rechenwerk.process;

import rechenwerk.process.Mode.Kind;

/** The conversions of 4-2.1 between numbers and bits, and CIMIC's own for times. */
final class Conversion {
  private Conversion() {}

  static long convert(long cell, Mode from, Mode to) {
    if (from.is(Kind.BIT) && to.is(Kind.BIT)) {
      // Case 7: aligned at the left.
      return cell << to.length() >> from.length();
    }
    double number = numberIn(cell, from);
    return switch (to.kind()) {
      case REAL -> Arithmetic.cell(number);
      case DUR -> Arithmetic.duration(Math.round(number * Time.TENTHS_PER_SECOND));
      case CLO -> Time.clock(Arithmetic.fixed((long) number));
      case BIT -> bits(Arithmetic.fixed((long) number), to);
      default -> Arithmetic.fixed((long) number);
    };
  }

  private static double numberIn(long cell, Mode mode) {
    // Case 2: the first bit is the sign.
    int aboveBits = Long.SIZE - mode.length();
    return switch (mode.kind()) {
      case REAL -> Arithmetic.real(cell);
      case DUR -> (double) cell / Time.TENTHS_PER_SECOND;
      case BIT -> cell << aboveBits >> aboveBits;
      default -> cell;
    };
  }

  /** Case 5 allows -2^n to 2^n - 1. */
  private static long bits(long number, Mode to) {
    long mask = Bits.mask(to.length());
    if (number > mask || number < ~mask) {
      throw Signal.OVERFLOW.because(number + " does not fit into " + to);
    }
    return number & mask;
  }
}
