package rechenwerk.syntab;

/** Watches the decoder walk a table. */
interface Observer {
  Observer NONE = (step, element, start) -> {};

  /** What happens at an element. */
  enum Step {
    MATCH,
    MISMATCH,
    /** The first exception of 4.2.2: the element takes the value of the operand before it. */
    HAND_OVER,
    /** The second: a word gives way to a keyword. */
    GIVE_WAY,
    LIMITER
  }

  /** The start is the buffer address of the characters concerned. */
  void saw(Step step, int element, int start);
}
