package rechenwerk.tr440;

/**
 * Counts the time that a run would have taken, by the rule for simple calculations on page 2.
 *
 * <p>Three things are simplified. The two units never overlap, though the real control unit could
 * run ahead of a busy arithmetic unit. An index cell always costs what it does in a fast register,
 * so BCI and ZI have none to write back. ZK and TOK take the least time, the only one listed.
 */
final class Clock {
  static final int CYCLES_PER_MICROSECOND = 16;

  static final int FETCH = 8;
  static final int MODIFICATION = 8;
  static final int MEMORY_OPERAND = 8;
  static final int ARITHMETIC_UNIT = 1;
  static final int TAKEN_JUMP = 5;

  /** Some times in the list are averages that end in a half. */
  private long halfCycles;

  void add(long cycles) {
    halfCycles += 2 * cycles;
  }

  void addHalves(long halves) {
    halfCycles += halves;
  }

  long halfCycles() {
    return halfCycles;
  }
}
