package rechenwerk.fuzz;

/**
 * A call, and the part of it that is to be damaged.
 *
 * @param language what the part is written in: a tool's name, or a side input such as a plant
 *     script
 * @param steps what the sound call takes
 */
record Seed(String language, Call call, String part, long steps) {
  private static final long SPARE_STEPS = 5_000;

  /** Reading a byte takes about as long as this many steps. */
  private static final int STEPS_PER_BYTE = 10;

  String content() {
    return call.parts().get(part);
  }

  /** Enough for the damaged call to get as far as the sound one. */
  long budget() {
    return steps + SPARE_STEPS;
  }

  /** An estimate of a run's time that is the same on every machine. */
  long cost() {
    return budget()
        + STEPS_PER_BYTE * call.parts().values().stream().mapToLong(String::length).sum();
  }
}
