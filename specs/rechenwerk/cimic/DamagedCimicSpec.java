package rechenwerk.cimic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rechenwerk.Transcript;

/** Whatever is done to a program, it runs or gets a message, and never an exception. */
class DamagedCimicSpec {
  private final List<List<String>> programs = new ArrayList<>();

  DamagedCimicSpec() throws IOException {
    for (Example example : Example.all()) {
      programs.add(Sketch.expand(example.sketch()).lines().toList());
    }
  }

  @Property(tries = 4000, seed = "1976")
  void changedLinesAndWordsNeverBreakTheMachine(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(pick(programs, random));
    for (int change = random.nextInt(2); change >= 0; change--) {
      String donor = pick(random.nextBoolean() ? lines : pick(programs, random), random);
      int place = random.nextInt(lines.size());
      switch (random.nextInt(5)) {
        case 0 -> lines.remove(place);
        case 1 -> lines.add(place, donor);
        case 2 -> Collections.swap(lines, place, random.nextInt(lines.size()));
        case 3 -> lines.set(place, withPiece(lines.get(place), donor, " ", random));
        default -> lines.set(place, withPiece(lines.get(place), donor, "", random));
      }
    }
    String text = String.join("\n", lines);
    Transcript run = Sketch.runText(text, "--max-steps", "3000", "--timeline", "tasks.svg");
    assertEquals(run.err().contains(": error: ") ? 1 : 0, run.exit(), text + run.err());
  }

  private static String withPiece(String line, String donor, String separator, Random random) {
    String[] pieces = line.split(separator);
    pieces[random.nextInt(pieces.length)] = pick(List.of(donor.split(separator)), random);
    return String.join(separator, pieces);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
