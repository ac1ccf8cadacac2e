package rechenwerk.pearl;

/** What a name stands for (2-4), named as PEARL does. */
enum Sort {
  /** A variable or a constant, or an array of either. */
  DATA,
  /** A statement label, or an array of them. */
  LABEL,
  FORMAT,
  SEMA,
  INTERRUPT,
  SIGNAL,
  DEVICE,
  FILE,
  TASK,
  PROCEDURE,
  /** A name from a faulty declaration, about whose uses nothing is said. */
  UNKNOWN;

  /** Whether the system part says what such a name means. */
  boolean isConnected() {
    return this == INTERRUPT || this == SIGNAL || this == DEVICE;
  }
}
