package rechenwerk.nova;

/** The processor's side of the interrupt system. */
final class Interrupts {
  boolean enabled;

  /** Set by INTEN for one instruction, so that a handler can return before the next interrupt. */
  boolean delayed;

  /** A device whose bit is set here does not interrupt. */
  int mask;

  /** The stack's request, which no mask holds back. */
  boolean stackOverflow;

  /** IORST. */
  void reset() {
    enabled = false;
    mask = 0;
    stackOverflow = false;
  }

  void copyFrom(Interrupts other) {
    enabled = other.enabled;
    delayed = other.delayed;
    mask = other.mask;
    stackOverflow = other.stackOverflow;
  }

  boolean sameAs(Interrupts other) {
    return enabled == other.enabled
        && delayed == other.delayed
        && mask == other.mask
        && stackOverflow == other.stackOverflow;
  }
}
