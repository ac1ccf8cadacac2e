package rechenwerk.process;

import rechenwerk.core.Elementary;
import rechenwerk.process.Mode.Kind;

/** The operations of 3-2.1 and the standard functions, on cells. */
final class Arithmetic {
  private Arithmetic() {}

  static long add(Instruction order, long left, long right) {
    return switch (order.mode().kind()) {
      case INT -> fixed(left + right);
      case REAL -> cell(real(left) + real(right));
      case CLO -> later(right, left);
      default -> order.held().is(Kind.CLO) ? later(left, right) : duration(left + right);
    };
  }

  static long subtract(Instruction order, long left, long right) {
    return switch (order.mode().kind()) {
      case INT -> fixed(left - right);
      case REAL -> cell(real(left) - real(right));
      case CLO -> (left - right) * Time.TENTHS_PER_SECOND;
      default -> order.held().is(Kind.CLO) ? later(left, -right) : duration(left - right);
    };
  }

  static long multiply(Instruction order, long left, long right) {
    if (order.mode().is(Kind.REAL)) {
      return cell(real(left) * real(right));
    }
    boolean timed = order.mode().is(Kind.DUR) || order.held().is(Kind.DUR);
    return timed ? duration(left * right) : fixed(left * right);
  }

  static long divide(Instruction order, long left, long right) {
    if (order.mode().is(Kind.REAL)) {
      requireDivisor(real(right));
      return cell(real(left) / real(right));
    }
    requireDivisor(right);
    return whole(order.held(), left / right);
  }

  static long power(Mode mode, long base, long exponent) {
    if (mode.is(Kind.INT)) {
      return fixedPower(base, exponent);
    }
    if (real(exponent) < 0) {
      requireDivisor(real(base));
    }
    double power = Elementary.pow(real(base), real(exponent));
    if (Double.isNaN(power)) {
      throw Signal.ERROR.because("a negative number has no power with a fractional exponent");
    }
    return cell(power);
  }

  static long negate(Mode mode, long value) {
    return mode.is(Kind.REAL) ? cell(-real(value)) : whole(mode, -value);
  }

  /** The sign bit of a double is that of its cell. */
  static long absolute(Mode mode, long value) {
    return value < 0 ? negate(mode, value) : value;
  }

  static long function(Opcode function, long value) {
    double argument = real(value);
    if (function == Opcode.SQRT && argument < 0) {
      throw Signal.ERROR.because("SQRT of a negative number");
    }
    if (function == Opcode.LN && argument <= 0) {
      throw Signal.ERROR.because("LN of a number that is not positive");
    }
    return cell(
        switch (function) {
          case SQRT -> Math.sqrt(argument);
          case SIN -> Elementary.sin(argument);
          case COS -> Elementary.cos(argument);
          case TAN -> Elementary.tan(argument);
          case ATAN -> Elementary.atan(argument);
          case LN -> Elementary.ln(argument);
          default -> Elementary.exp(argument);
        });
  }

  /** Below, at or above zero as the left is less than, equal to or greater than the right. */
  static long compare(Mode mode, long left, long right) {
    return mode.is(Kind.REAL) ? (long) Math.signum(real(left) - real(right)) : left - right;
  }

  /** Gives an index or position back if it counts from 1 to the last. */
  static long within(String what, long number, long last) {
    if (number < 1 || number > last) {
      throw Signal.ERROR.because(what + " " + number + " is not within 1 to " + last);
    }
    return number;
  }

  static long fixed(long number) {
    if (number < Mode.MIN_INT || number > Mode.MAX_INT) {
      throw fixedOverflow();
    }
    return number;
  }

  static long duration(long tenths) {
    if (tenths != (int) tenths) {
      throw Signal.OVERFLOW.because("the duration is longer than 59,652 hours");
    }
    return tenths;
  }

  static double real(long cell) {
    return Double.longBitsToDouble(cell);
  }

  static long cell(double number) {
    if (!Double.isFinite(number)) {
      throw Signal.OVERFLOW.because("the result is too large for a floating-point number");
    }
    return Double.doubleToRawLongBits(number);
  }

  private static long whole(Mode mode, long number) {
    return mode.is(Kind.DUR) ? duration(number) : fixed(number);
  }

  /** A clock has no tenths, so those of the duration are dropped. */
  private static long later(long clock, long tenths) {
    return Time.clock(clock + tenths / Time.TENTHS_PER_SECOND);
  }

  /** A negative exponent means a division, which cuts the fraction off (3-2.1). */
  private static long fixedPower(long base, long exponent) {
    if (exponent < 0) {
      requireDivisor(base);
    }
    if (Math.abs(base) <= 1) {
      boolean even = exponent % 2 == 0;
      return exponent == 0 ? 1 : base * (even ? base : 1);
    }
    long power = exponent < 0 ? 0 : 1;
    for (long done = 0; done < exponent; done++) {
      power = fixed(power * base);
    }
    return power;
  }

  private static void requireDivisor(double divisor) {
    if (divisor == 0) {
      throw Signal.ERROR.because("division by zero");
    }
  }

  private static Fault fixedOverflow() {
    return Signal.OVERFLOW.because(
        "the result is not within " + Mode.MIN_INT + " to " + Mode.MAX_INT);
  }
}
