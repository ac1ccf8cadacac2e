package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** Runs GEASM on a deck, for the specs of this package. */
final class Decks {
  private static final int OCTAL = 8;

  private Decks() {}

  static Transcript run(Tool tool, MemoryWorkspace files, String deck, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add("deck.asm");
    files.put("deck.asm", deck.getBytes(StandardCharsets.UTF_8));
    return Transcript.of(tool, files, "", arguments);
  }

  static Transcript run(MemoryWorkspace files, String deck, String... options) {
    return run(new GeasmTool(), files, deck, options);
  }

  static Transcript run(String deck, String... options) {
    return run(new MemoryWorkspace(), deck, options);
  }

  /** The units that a run with {@code --image} printed, which must have had no message. */
  static List<Integer> units(Transcript run) {
    assertEquals("", run.err());
    return run.out().lines().map(line -> Integer.parseInt(line.split(" ")[1], OCTAL)).toList();
  }

  static List<Integer> units(String machine, String deck) {
    return units(run(deck, "--machine", machine, "--image"));
  }
}
