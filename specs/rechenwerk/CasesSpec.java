package rechenwerk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.core.MemoryWorkspace;

/** Runs each {@code specs/cases/TOOL/NAME.case}. */
class CasesSpec {
  private static final Path CASES = Path.of("specs/cases");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    List<Path> cases = CaseFile.under(CASES);
    assertFalse(cases.isEmpty());
    return cases.stream()
        .filter(file -> Specs.wants("CasesSpec " + file))
        .map(file -> DynamicTest.dynamicTest(CASES.relativize(file).toString(), () -> run(file)));
  }

  private static void run(Path file) throws IOException {
    CaseFile test = CaseFile.read(file);
    MemoryWorkspace workspace = new MemoryWorkspace();
    test.files()
        .forEach((name, text) -> workspace.put(name, text.getBytes(StandardCharsets.UTF_8)));

    Transcript run = Transcript.of(test.tool(), workspace, test.section("input"), test.arguments());

    String[] fragments = test.section("err contains").lines().toArray(String[]::new);
    run.expect(test.exit(), fragments);
    assertEquals(test.section("out"), run.out());
    if (fragments.length == 0) {
      assertEquals(test.section("err"), run.err());
    }
    Map<String, String> written = new TreeMap<>();
    workspace
        .written()
        .forEach((name, bytes) -> written.put(name, new String(bytes, StandardCharsets.UTF_8)));
    assertEquals(test.named("written "), written);
  }
}
