package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import rechenwerk.Transcript;

/** Random edits to a text, and what must hold after a run on it. */
final class Damage {
  private Damage() {}

  /** Drops, adds or replaces a few characters, or repeats a passage in another place. */
  static String to(String text, String characters, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(damaged.length());
      String source = random.nextBoolean() ? characters : text;
      int from = random.nextInt(source.length());
      int length = random.nextInt(source.equals(text) ? 12 : 2);
      String inserted = source.substring(from, Math.min(source.length(), from + length));
      damaged.replace(start, start + random.nextInt(3), inserted);
    }
    return damaged.toString();
  }

  static void assertSurvived(Transcript run, String input) {
    assertEquals(run.err().contains(": error: ") ? 1 : 0, run.exit(), input);
    assertFalse(run.outcome().overBudget(), input);
  }
}
