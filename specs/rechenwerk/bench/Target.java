package rechenwerk.bench;

import java.math.BigDecimal;
import java.util.Locale;

/** The ratio of two figures, and the range in which it should lie. */
record Target(
    String subject, double figure, double baseline, String unit, Bound bound, double goal) {
  /** The ratio of two times. */
  Target(String subject, double seconds, double baselineSeconds, Bound bound, double goal) {
    this(subject, seconds, baselineSeconds, "s", bound, goal);
  }

  /** The side of the goal on which the ratio must stay. */
  enum Bound {
    AT_LEAST,
    AT_MOST
  }

  boolean isMet() {
    return bound == Bound.AT_LEAST ? ratio() >= goal : ratio() <= goal;
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "%s: %.3f %s / %.3f %s = %.2f (target: %s %s) %s",
        subject,
        figure,
        unit,
        baseline,
        unit,
        ratio(),
        bound == Bound.AT_LEAST ? "at least" : "at most",
        BigDecimal.valueOf(goal).stripTrailingZeros().toPlainString(),
        isMet() ? "met" : "MISSED");
  }

  private double ratio() {
    return figure / baseline;
  }
}
