package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rechenwerk.Example;
import rechenwerk.Transcript;

/** Whatever is done to a program, the answer is sound CIMIC or a message that points into it. */
class DamagedProgramSpec {
  private static final Pattern WORD =
      Pattern.compile("[\\w.]+|'[^'\n]*'\\w*|<?-+>?|\\*\\*|//|\n|\\S");

  private final List<List<String>> examples = new ArrayList<>();

  DamagedProgramSpec() throws IOException {
    for (Example example : Example.of("pearl")) {
      String source = Programs.framed(example.source());
      examples.add(WORD.matcher(source).results().map(match -> match.group()).toList());
    }
  }

  @Property(tries = 3000, seed = "1976")
  void aProgramWithWordsChangedNeverBreaksTheCompiler(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(examples.get(random.nextInt(examples.size())));
    for (int change = random.nextInt(2); change >= 0; change--) {
      List<String> donor =
          random.nextInt(4) > 0 ? words : examples.get(random.nextInt(examples.size()));
      int place = Math.max(random.nextInt(words.size()), random.nextInt(words.size()));
      words.set(place, random.nextInt(5) == 0 ? "" : lookalike(words.get(place), donor, random));
    }
    String source = String.join(" ", words);
    Transcript compiled = Transcript.of("pearl", source, "compile");
    if (compiled.exit() == 0) {
      Transcript checked = Transcript.of("cimic", compiled.out(), "print");
      assertEquals(0, checked.exit(), () -> source + checked.err());
    } else {
      Transcript listed = Transcript.of("pearl", source, "compile", "--listing");
      assertTrue(listed.err().matches("(?s).*<stdin>:\\d+:\\d+: error: .*"), source + listed.err());
    }
  }

  /** Mostly a name for a name and a sign for a sign, so that many programs get past the parser. */
  private static String lookalike(String word, List<String> donor, Random random) {
    String choice = donor.get(random.nextInt(donor.size()));
    for (int attempt = 0;
        attempt < 4 && choice.matches("\\w+") != word.matches("\\w+");
        attempt++) {
      choice = donor.get(random.nextInt(donor.size()));
    }
    return choice;
  }
}
