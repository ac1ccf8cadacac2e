package rechenwerk.syntab;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** Damaged definitions, command lines and jobs end in a result or a diagnostic, never a crash. */
class DamageSpec {
  private static final long SEED = 2073;
  private static final int ROUNDS = Integer.getInteger("rounds", 4);
  private static final int MOST_CHANGES = 4;
  private static final List<String> DEBRIS =
      List.of(
          ("<~>~(~)~[~]~{~}~|~/~=~:~,~;~'~.~-~#~◇~#/~#=~\n"
               + "~ ~\t~0~255~65536~99999999999~ß~ÿ~“~😀~NULL~ORG_1~OPB_1~ at 0~ max 1~ locked~"
               + " default 7~ after A=~WORT~ZAHL~letters 1\n")
              .split("~"));

  @ParameterizedTest
  @CsvSource({"syntab, ''", "ps440, job-", "pearl, console-"})
  void damageIsReported(String language, String prefix) throws IOException {
    Random random = new Random(SEED);
    Set<Integer> statuses = new HashSet<>();
    try (Stream<Path> files = Files.list(Path.of("specs/cases", language))) {
      for (Path file : files.sorted().toList()) {
        String text = Files.readString(file);
        for (int round = 0;
            round < ROUNDS && file.getFileName().toString().startsWith(prefix);
            round++) {
          statuses.add(run(language, text, random).exit());
        }
      }
    }
    assertTrue(statuses.containsAll(Set.of(0, 1)), "both outcomes must occur: " + statuses);
  }

  private static Transcript run(String language, String text, Random random) {
    boolean harmsSource =
        language.equals("ps440") || language.equals("syntab") && random.nextBoolean();
    String source = harmsSource ? damage(section(text, "source"), random) : section(text, "source");
    String input = harmsSource ? section(text, "input") : damage(section(text, "input"), random);
    Tool tool = Tools.languages().find(language).orElseThrow();
    List<String> own = new ArrayList<>(List.of(section(text, "args").strip().split(" +")));
    own.removeIf(String::isEmpty);
    own.add("--max-steps=200000");
    MemoryWorkspace workspace = new MemoryWorkspace();
    workspace.put("damaged", source.getBytes(StandardCharsets.UTF_8));
    try {
      return Transcript.of(tool, workspace, input, tool.cellArguments("damaged", own, true));
    } catch (RuntimeException crash) {
      throw new AssertionError(own + "\n" + source + "\nwith\n" + input, crash);
    }
  }

  private static String section(String text, String name) {
    Matcher found = Pattern.compile("(?ms)^=== " + name + "\n(.*?)(?=^=== |\\z)").matcher(text);
    return found.find() ? found.group(1) : "";
  }

  /** Replaces some short pieces by debris, by other pieces of the text, or by nothing. */
  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int change = random.nextInt(MOST_CHANGES); change >= 0; change--) {
      int from = random.nextInt(text.length() + 1);
      String piece = text.substring(from, Math.min(text.length(), from + random.nextInt(12)));
      int start = random.nextInt(damaged.length() + 1);
      String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
      damaged.replace(start, start + random.nextInt(3), random.nextBoolean() ? debris : piece);
    }
    return damaged.toString();
  }
}
