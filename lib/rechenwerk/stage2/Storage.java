package rechenwerk.stage2;

import rechenwerk.core.Limits;

/**
 * The account of all that a run keeps: definitions, lines, memory and scratch channels. Sizes are
 * fixed estimates, so that MEMORY OVERFLOW (2.3.2.3) comes at the same point on every host.
 */
final class Storage {
  /** Leaves room for the collector in a heap of 256 MB. */
  private static final long CAPACITY_BYTES = 160L << 20;

  private long used;

  /** Charges bytes, or gives them back if the count is negative. */
  void take(long bytes) {
    used += bytes;
    if (used > CAPACITY_BYTES) {
      throw new Fault(
          ErrorKind.OVERFLOW,
          "the working storage of "
              + Limits.formatBytes(CAPACITY_BYTES)
              + " is full; look for a recursion or a loop without end");
    }
  }
}
