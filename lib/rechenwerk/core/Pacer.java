package rechenwerk.core;

/** Holds a run back so that its virtual time keeps step with the real one. */
public interface Pacer {
  /** For a host without a clock, such as a cell: nothing ever waits. */
  Pacer NONE = microseconds -> {};

  /** Returns when so much time has passed since the run's call with 0. */
  void waitUntil(long microseconds);
}
