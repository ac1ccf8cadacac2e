package rechenwerk.nova;

/** Virtual time, counted in instructions. */
final class Time {
  static final long NEVER = Long.MAX_VALUE;
  static final int PER_SECOND = 500_000;

  /** The instructions executed so far. */
  long now;
}
