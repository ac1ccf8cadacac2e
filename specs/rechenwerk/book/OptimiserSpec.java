package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What stays fast while a book is built. */
class OptimiserSpec {
  @Test
  void itKnowsEveryEmulator() {
    List<String> packages =
        ThisBook.FOLDER.filesUnder("emulators/rechenwerk").stream()
            .map(file -> file.substring(0, file.indexOf('/')))
            .distinct()
            .toList();

    assertEquals(packages, Optimiser.EMULATORS);
  }
}
