package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;

/** The shipped machines are ordinary decks, which a user can print and change. */
class DescriptionSpec {
  @ParameterizedTest
  @CsvSource({"nova, HALT, 063077", "i8080, HLT, 0166", "pdp15-channel, RWS DATA, 0300"})
  void aPrintedDescriptionWorksWithoutTheOption(String machine, String card, int unit) {
    Transcript printed = geasm("--machine", machine, "--description").expect(0);
    assertEquals(List.of(unit), Decks.units(Decks.run(printed.out() + card, "--image")));
  }

  @Test
  void onlyTheDescriptionNeedsNoFile() {
    geasm("--machine", "nova").expect(2, "missing FILE...");
    geasm("--description").expect(2, "--description needs --machine");
  }

  private static Transcript geasm(String... arguments) {
    return Transcript.of(new GeasmTool(), new MemoryWorkspace(), "", List.of(arguments));
  }
}
