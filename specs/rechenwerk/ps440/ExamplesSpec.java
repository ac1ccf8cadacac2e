package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Specs;
import rechenwerk.Transcript;

/** Runs the examples in {@code specs/ps440}. {@code docs/development.md} gives the format. */
class ExamplesSpec {
  private static final Path FOLDER = Path.of("specs/ps440");
  private static final String ARROW = "=> ";
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(?m)^<stdin>.*?: ((error|warning): .*)");

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        for (String example : Files.readString(file).split("\n\n")) {
          String name = file.getFileName() + ": " + example.lines().findFirst().orElseThrow();
          if (Specs.wants("ps440.ExamplesSpec " + name)) {
            tests.add(DynamicTest.dynamicTest(name, () -> check(example)));
          }
        }
      }
    }
    return tests.stream();
  }

  private static void check(String example) {
    StringBuilder statements = new StringBuilder();
    List<String> words = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    for (String line : example.lines().filter(text -> !text.startsWith("# ")).toList()) {
      int arrow = line.indexOf(ARROW);
      statements.append(arrow < 0 ? line : line.substring(0, arrow)).append('\n');
      String expected = arrow < 0 ? "" : line.substring(arrow + ARROW.length());
      if (expected.matches("(error|warning): .*")) {
        messages.add(expected);
      } else if (arrow >= 0) {
        words.addAll(List.of(expected.split(", ")));
      }
    }
    assertTrue(words.size() + messages.size() > 0, "the example expects nothing");
    Transcript run = Programs.run(statements.toString());
    checkMessages(messages, run);
    assertEquals(words, Programs.shownIn(run));
  }

  private static void checkMessages(List<String> expected, Transcript run) {
    List<String> found =
        DIAGNOSTIC.matcher(run.err()).results().map(match -> match.group(1)).toList();
    assertEquals(expected.size(), found.size(), run.err());
    for (int index = 0; index < found.size(); index++) {
      String[] parts = expected.get(index).split(": ", 2);
      assertTrue(
          found.get(index).startsWith(parts[0]) && found.get(index).contains(parts[1]), run.err());
    }
    run.expect(expected.stream().anyMatch(message -> message.startsWith("error")) ? 1 : 0);
  }
}
