package rechenwerk.nova;

import rechenwerk.core.Limits;
import rechenwerk.core.Meter;

/** Follows indirect addresses. */
final class Pointers {
  /** A chain that avoids the counting cells cannot be half as long without going in a circle. */
  static final int LONGEST_CHAIN = 65_536;

  /** Each pointer after these costs a step, so that the budget also bounds the time. */
  private static final int FREE_POINTERS = 16;

  private static final int FIRST_INCREMENTED = 020;
  private static final int FIRST_DECREMENTED = 030;
  private static final int LAST_DECREMENTED = 037;

  private final Memory memory;
  private final Meter meter;

  Pointers(Memory memory, Meter meter) {
    this.memory = memory;
    this.meter = meter;
  }

  /**
   * The address at the end of the chain that begins in a cell. Whether a chain goes on depends on a
   * pointer as it was before it was counted up or down.
   */
  int follow(int cell) {
    boolean goesOn = leadsToPointer(cell);
    int target = take(cell);
    return goesOn ? followFurther(cell, target) : target;
  }

  private int followFurther(int first, int second) {
    int cell = second;
    for (int length = 2; length <= LONGEST_CHAIN; length++) {
      meter.spend(length > FREE_POINTERS ? 1 : 0);
      boolean goesOn = leadsToPointer(cell);
      cell = take(cell);
      if (!goesOn) {
        return cell;
      }
    }
    throw new Stop(
        Stop.Reason.ENDLESS_INDIRECTION,
        "the chain of indirect addresses from cell "
            + Word.address(first)
            + " has not ended after "
            + Limits.format(LONGEST_CHAIN)
            + " pointers; clear bit 0 in the last one");
  }

  private boolean leadsToPointer(int cell) {
    return memory.read(cell) >= Word.TOP_BIT;
  }

  private int take(int cell) {
    int pointer = memory.read(cell);
    if (cell >= FIRST_INCREMENTED && cell <= LAST_DECREMENTED) {
      pointer += cell < FIRST_DECREMENTED ? 1 : -1;
      memory.write(cell, pointer);
    }
    return pointer & Word.ADDRESS_MASK;
  }
}
