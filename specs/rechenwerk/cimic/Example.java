package rechenwerk.cimic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One example of {@code specs/cimic}: a {@link Sketch} with what it must print and report.
 *
 * @param messages each a severity, a colon and a part of the text
 */
record Example(
    String name, String sketch, List<String> options, List<String> printed, List<String> messages) {
  private static final String ARROW = "=> ";
  private static final String OPTIONS = "options ";

  static List<Example> all() throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("specs/cimic"))) {
      for (Path file : files.sorted().toList()) {
        for (String text : Files.readString(file).split("\n\n")) {
          examples.add(of(file.getFileName() + ": " + text.lines().findFirst().orElse(""), text));
        }
      }
    }
    return examples;
  }

  private static Example of(String name, String text) {
    List<String> rows = new ArrayList<>();
    List<String> options = new ArrayList<>();
    List<String> printed = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    for (String line : text.lines().filter(row -> !row.startsWith("# ")).toList()) {
      String[] parts = line.split(ARROW, 2);
      if (line.startsWith(OPTIONS)) {
        options.addAll(List.of(line.substring(OPTIONS.length()).split(" ")));
      } else {
        rows.add(parts[0]);
      }
      if (parts.length > 1 && parts[1].matches("(error|warning): .*")) {
        messages.add(parts[1]);
      } else if (parts.length > 1) {
        printed.addAll(List.of(parts[1].split(", ")));
      }
    }
    return new Example(name, String.join("\n", rows), options, printed, messages);
  }
}
