package rechenwerk;

import java.nio.file.Path;
import java.time.Instant;

/** Each class breaks one rule of portability, to show that {@link ArchitectureSpec} notices. */
final class Unportable {
  private Unportable() {}

  static final class UsesThreads {
    private final Thread thread = new Thread();
  }

  static final class UsesReflection {
    private final int count = getClass().getDeclaredMethods().length;
  }

  static final class UsesFiles {
    private final Path path = Path.of("");
  }

  static final class Exits {
    void leave() {
      System.exit(0);
    }
  }

  static final class ReadsTheClock {
    private final Instant now = Instant.now();
  }

  static final class HasMutableState {
    private static int runs;

    void count() {
      runs++;
    }
  }

  static final class UsesTheLocale {
    private final String lower = "I".toLowerCase();
  }

  static final class TakesTheHostsSine {
    private final double sine = StrictMath.sin(1);
  }

  static final class CatchesWrongIndex {
    int first(int[] numbers) {
      try {
        return numbers[0];
      } catch (ArrayIndexOutOfBoundsException empty) {
        return 0;
      }
    }
  }
}
