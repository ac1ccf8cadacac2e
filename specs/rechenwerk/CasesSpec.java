package rechenwerk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** Runs each {@code specs/cases/TOOL/NAME.case}. {@code docs/development.md} gives the format. */
class CasesSpec {
  private static final Path CASES = Path.of("specs/cases");
  private static final Pattern HEADING =
      Pattern.compile("=== (source|args|input|out|err|err contains|exit|(file|written) \\S+)");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      List<Path> cases = files.filter(Files::isRegularFile).sorted().toList();
      assertFalse(cases.isEmpty());
      return cases.stream()
          .filter(file -> Specs.wants("CasesSpec " + file))
          .map(file -> DynamicTest.dynamicTest(CASES.relativize(file).toString(), () -> run(file)));
    }
  }

  private static void run(Path file) throws IOException {
    Tool tool = Tools.languages().find(CASES.relativize(file).getName(0).toString()).orElseThrow();
    Map<String, String> sections = sectionsOf(file);
    String source = "case." + tool.fileExtension();
    MemoryWorkspace workspace = new MemoryWorkspace();
    workspace.put(source, sections.get("source").getBytes(StandardCharsets.UTF_8));
    named("file ", sections)
        .forEach((name, text) -> workspace.put(name, text.getBytes(StandardCharsets.UTF_8)));
    List<String> own =
        Stream.of(sections.getOrDefault("args", "").split("\\s+"))
            .filter(word -> !word.isEmpty())
            .toList();
    List<String> arguments = tool.cellArguments(source, own, sections.containsKey("input"));

    Transcript run = Transcript.of(tool, workspace, sections.getOrDefault("input", ""), arguments);

    String[] fragments = sections.getOrDefault("err contains", "").lines().toArray(String[]::new);
    run.expect(Integer.parseInt(sections.getOrDefault("exit", "0").strip()), fragments);
    assertEquals(sections.getOrDefault("out", ""), run.out());
    if (fragments.length == 0) {
      assertEquals(sections.getOrDefault("err", ""), run.err());
    }
    Map<String, String> written = new TreeMap<>();
    workspace
        .written()
        .forEach((name, bytes) -> written.put(name, new String(bytes, StandardCharsets.UTF_8)));
    assertEquals(named("written ", sections), written);
  }

  private static Map<String, String> sectionsOf(Path file) throws IOException {
    Map<String, String> sections = new HashMap<>();
    String current = "comment";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith("=== ")) {
        assertTrue(HEADING.matcher(line).matches(), "unknown section " + line);
        current = line.substring("=== ".length());
        sections.put(current, "");
      } else {
        sections.merge(current, line + "\n", String::concat);
      }
    }
    return sections;
  }

  private static Map<String, String> named(String prefix, Map<String, String> sections) {
    return sections.keySet().stream()
        .filter(heading -> heading.startsWith(prefix))
        .collect(Collectors.toMap(heading -> heading.substring(prefix.length()), sections::get));
  }
}
