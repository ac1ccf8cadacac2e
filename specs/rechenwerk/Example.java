package rechenwerk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * An entry in a table of examples. {@code docs/development.md} gives the format.
 *
 * @param printed what it says that the program prints
 * @param messages a part of each error and warning, in order, after its severity
 */
public record Example(String name, String source, List<String> printed, List<String> messages) {
  private static final String ARROW = "=> ";
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(?m)^[^\\s:]+[:\\d]*: ((error|warning): .*)");

  /** All examples of a language, from the folder of its name. */
  public static List<Example> of(String language) throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("specs", language))) {
      for (Path file : files.sorted().toList()) {
        for (String text : Files.readString(file).split("\n\n")) {
          examples.add(
              parse(file.getFileName() + ": " + text.lines().findFirst().orElseThrow(), text));
        }
      }
    }
    return examples;
  }

  /** A test for each example of a language, given how to run one and to read what it prints. */
  public static Stream<DynamicTest> tests(
      String language,
      Function<String, Transcript> runner,
      Function<Transcript, List<String>> reader)
      throws IOException {
    return of(language).stream()
        .filter(example -> Specs.wants(language + ".ExamplesSpec " + example.name))
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.name, () -> example.check(runner.apply(example.source), reader)));
  }

  private static Example parse(String name, String text) {
    StringBuilder source = new StringBuilder();
    List<String> printed = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    for (String line : text.lines().filter(each -> !each.startsWith("# ")).toList()) {
      int arrow = line.indexOf(ARROW);
      source.append(arrow < 0 ? line : line.substring(0, arrow)).append('\n');
      String expected = arrow < 0 ? "" : line.substring(arrow + ARROW.length());
      if (expected.matches("(error|warning): .*")) {
        messages.add(expected);
      } else if (arrow >= 0) {
        printed.addAll(List.of(expected.split(", ")));
      }
    }
    return new Example(name, source.toString(), printed, messages);
  }

  private void check(Transcript run, Function<Transcript, List<String>> reader) {
    assertTrue(printed.size() + messages.size() > 0, "the example expects nothing");
    List<String> found =
        DIAGNOSTIC.matcher(run.err()).results().map(match -> match.group(1)).toList();
    assertEquals(messages.size(), found.size(), run.err());
    for (int index = 0; index < found.size(); index++) {
      String[] parts = messages.get(index).split(": ", 2);
      assertTrue(
          found.get(index).startsWith(parts[0]) && found.get(index).contains(parts[1]),
          messages.get(index) + " is missing from\n" + run.err());
    }
    run.expect(messages.stream().anyMatch(message -> message.startsWith("error")) ? 1 : 0);
    assertEquals(printed, reader.apply(run));
  }
}
