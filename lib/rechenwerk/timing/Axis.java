package rechenwerk.timing;

import java.util.List;

/** A scale from zero to a round number, with a mark at each multiple of {@code step}. */
record Axis(long step, int marks) {
  private static final int MOST_MARKS = 5;

  /** The finest axis with steps of 1, 2 or 5 times a power of ten that reaches the value. */
  static Axis reaching(long value) {
    for (long power = 1; ; power *= 10) {
      for (long step : List.of(power, 2 * power, 5 * power)) {
        if (step * MOST_MARKS >= value) {
          return new Axis(step, (int) Math.max(1, (value + step - 1) / step));
        }
      }
    }
  }

  /** How far along an axis of this length a value lies. */
  int offsetOf(long value, int pixels) {
    return (int) (value * pixels / (step * marks));
  }
}
