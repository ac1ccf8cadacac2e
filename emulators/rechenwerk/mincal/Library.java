package rechenwerk.mincal;

import rechenwerk.core.Elementary;

/** The arithmetic of the library (3.5). An integer that overflows sets the link; a G stops. */
final class Library {
  private final Machine machine;
  private final Memory memory;

  Library(Machine machine) {
    this.machine = machine;
    this.memory = machine.memory;
  }

  void calculate(Instruction order) {
    long held = memory.read(order.register(), order.type().bytes);
    long operand = machine.operandValue(order.type());
    if (order.type() == Type.D) {
      integer(order, (short) held, (short) operand);
    } else {
      double result = real(order.operation(), Floating.decode(held), Floating.decode(operand));
      putReal(order.register(), result);
    }
  }

  /** AB (3.5.1). */
  void absolute() {
    putReal(Memory.ACCUMULATOR, Math.abs(accumulator()));
  }

  /** IT (3.4.2): the whole part of a G, as a D. */
  void truncate() {
    putInteger(Memory.ACCUMULATOR, (long) accumulator());
  }

  /** A product has four bytes, and so has a quotient, with its point in the middle (3.5.3). */
  private void integer(Instruction order, long held, long operand) {
    switch (order.operation()) {
      case AD -> putInteger(order.register(), held + operand);
      case SB -> putInteger(order.register(), held - operand);
      case MP -> putLong(held * operand);
      default -> {
        requireDivisor(operand);
        putLong((held << Short.SIZE) / operand);
      }
    }
  }

  private static double real(Operation operation, double held, double operand) {
    return switch (operation) {
      case AD -> held + operand;
      case SB -> held - operand;
      case MP -> held * operand;
      case DV -> {
        requireDivisor(operand);
        yield held / operand;
      }
      default -> power(held, operand);
    };
  }

  private static double power(double base, double exponent) {
    if (exponent < 0) {
      requireDivisor(base);
    }
    double power = Elementary.pow(base, exponent);
    if (Double.isNaN(power)) {
      throw new Stop("a negative number has no power with a fractional exponent");
    }
    return power;
  }

  private static void requireDivisor(double divisor) {
    if (divisor == 0) {
      throw new Stop("division by zero");
    }
  }

  private double accumulator() {
    return Floating.decode(memory.read(Memory.ACCUMULATOR, Type.G.bytes));
  }

  private void putInteger(int register, long value) {
    machine.link = value != (short) value;
    memory.write(register, Short.BYTES, value);
  }

  private void putLong(long value) {
    machine.link = value != (int) value;
    memory.write(Memory.ACCUMULATOR, Integer.BYTES, value);
  }

  private void putReal(int register, double value) {
    if (!Floating.fits(value)) {
      throw new Stop("overflow: the result is too large for a floating-point number");
    }
    memory.write(register, Type.G.bytes, Floating.encode(value));
  }
}
