package rechenwerk.process;

import rechenwerk.core.Diagnostic;

/** Diagnostics about a running program, which point at the start of an instruction's line. */
final class Remarks {
  private Remarks() {}

  static Diagnostic error(Instruction order, String message) {
    return order.origin().error(columnOf(order), message);
  }

  static Diagnostic warning(Instruction order, String message) {
    return order.origin().warning(columnOf(order), message);
  }

  static int columnOf(Instruction order) {
    String line = order.origin().text();
    return line.length() - line.stripLeading().length() + 1;
  }
}
