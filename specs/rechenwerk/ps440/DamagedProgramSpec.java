package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rechenwerk.Transcript;

/** Whatever is done to a program, the answer is TAS or a message that points into the source. */
class DamagedProgramSpec {
  private static final Pattern WORD = Pattern.compile("[A-Z0-9&]+|'[0-3][^']*'|[-+*/:=]+|\\S");

  private final List<List<String>> examples = new ArrayList<>();

  DamagedProgramSpec() throws IOException {
    for (String name : List.of("declarations", "operators", "statements", "macros", "forbidden")) {
      for (String example : Files.readString(Path.of("specs/ps440", name + ".txt")).split("\n\n")) {
        String text = example.replaceAll("(?m)^# .*|=> .*", "");
        examples.add(WORD.matcher(text).results().map(match -> match.group()).toList());
      }
    }
  }

  @Property(tries = 1500, seed = "7002")
  void aProgramWithWordsChangedNeverBreaksTheCompiler(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(examples.get(random.nextInt(examples.size())));
    for (int change = random.nextInt(3); change >= 0; change--) {
      List<String> donor =
          random.nextBoolean() ? words : examples.get(random.nextInt(examples.size()));
      String word = random.nextInt(4) == 0 ? "" : donor.get(random.nextInt(donor.size()));
      words.set(random.nextInt(words.size()), word);
    }
    String statements = String.join(" ", words);
    Transcript run = Programs.tool("check", Programs.framed(statements));
    assertTrue(
        run.exit() == 0 || run.err().matches("(?s).*<stdin>:\\d+:\\d+: error: .*"),
        statements + run.err());
    // The assembler may find fault with an insert, but never with the compiler's own TAS.
    if (run.exit() != 0 && !statements.contains("*/")) {
      Programs.tool("compile", Programs.framed(statements)).expect(1);
    }
  }
}
