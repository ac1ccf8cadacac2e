package rechenwerk.nova;

/** Ends a run. It is thrown from wherever the reason is found. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kinds of stop. All but the first two are abnormal. */
  enum Reason {
    HALT,
    /** The program waits for a key or a frame of tape, and there are no more. */
    END_OF_INPUT,
    /** The program waits for a device that is absent, idle or without tape. */
    IDLE_DEVICE,
    /** The program repeats itself exactly, and waits for nothing. */
    ENDLESS_LOOP,
    ENDLESS_INDIRECTION,
    UNDEFINED_INSTRUCTION
  }

  final Reason reason;

  Stop(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }
}
