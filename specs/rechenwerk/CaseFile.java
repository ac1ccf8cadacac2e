package rechenwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.core.Tool;

/** A file {@code TOOL/NAME.case}, in the format that {@code docs/development.md} gives. */
public record CaseFile(Tool tool, Map<String, String> sections) {
  private static final Pattern HEADING =
      Pattern.compile("=== (source|args|input|out|err|err contains|exit|(file|written) \\S+)");

  /** The files in the folders of all tools, in order. */
  public static List<Path> under(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Reads a case for the tool after which its folder is named. */
  public static CaseFile read(Path file) throws IOException {
    Map<String, String> sections = new HashMap<>();
    String current = "comment";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith("=== ")) {
        if (!HEADING.matcher(line).matches()) {
          throw new IOException(file + " has an unknown section: " + line);
        }
        current = line.substring("=== ".length());
        sections.put(current, "");
      } else {
        sections.merge(current, line + "\n", String::concat);
      }
    }
    String tool = file.getParent().getFileName().toString();
    return new CaseFile(Tools.language(tool).orElseThrow(), sections);
  }

  /** The text of a section; empty if it is left out. */
  public String section(String heading) {
    return sections.getOrDefault(heading, "");
  }

  /** The name under which the tool finds the source. */
  public String sourceName() {
    return "case." + tool.fileExtension();
  }

  /** The source and the other files, by name. */
  public Map<String, String> files() {
    Map<String, String> files = named("file ");
    files.put(sourceName(), section("source"));
    return files;
  }

  /** All that follows the tool's name on a command line. */
  public List<String> arguments() {
    List<String> own =
        Stream.of(section("args").split("\\s+")).filter(word -> !word.isEmpty()).toList();
    return tool.cellArguments(sourceName(), own, sections.containsKey("input"));
  }

  int exit() {
    return Integer.parseInt(sections.getOrDefault("exit", "0").strip());
  }

  /** The sections whose headings start so, by the rest of the heading. */
  Map<String, String> named(String prefix) {
    Map<String, String> named = new TreeMap<>();
    sections.forEach(
        (heading, text) -> {
          if (heading.startsWith(prefix)) {
            named.put(heading.substring(prefix.length()), text);
          }
        });
    return named;
  }
}
