package rechenwerk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rechenwerk.CaseFile;
import rechenwerk.Processes;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.Invocation;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** A tool whose reader has gone, as in {@code rechenwerk ... | head}, ends without a word. */
class ClosedPipeSpec {
  private static final int CLOSED_PIPE = 141;

  @TempDir private Path folder;

  static Stream<String> textTools() {
    return Tools.languages().tools().stream()
        .filter(Tool::readsText)
        .map(tool -> tool.usage().name());
  }

  @ParameterizedTest
  @MethodSource("textTools")
  void endsAToolThatReadsText(String name) throws IOException, InterruptedException {
    CaseFile test = caseThatOnlyPrints(name);
    List<String> arguments = new ArrayList<>(List.of(name));
    arguments.addAll(test.arguments());
    arguments.set(arguments.indexOf(test.sourceName()), Invocation.STANDARD_STREAM);
    assertEndsQuietly(arguments, test.section("source").getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void endsTheNova() throws IOException, InterruptedException {
    MemoryWorkspace files = new MemoryWorkspace();
    String program = Files.readString(Path.of("specs/nova/greeting.asm"));
    Tool geasm = Tools.language("geasm").orElseThrow();
    Transcript.of(geasm, files, program, List.of("--machine=nova", "-o=tape", "-")).expect(0);
    assertEndsQuietly(List.of("nova", "run", "-"), files.written().get("tape"));
  }

  @Test
  void endsTheBookTool() throws IOException, InterruptedException {
    assertEndsQuietly(List.of("book", "init"), new byte[0]);
  }

  /** The source comes only after the pipe has closed, so the tool cannot print before that. */
  private void assertEndsQuietly(List<String> arguments, byte[] source)
      throws IOException, InterruptedException {
    Process process = Processes.start(folder, arguments);
    process.getInputStream().close();
    try (OutputStream input = process.getOutputStream()) {
      input.write(source);
    }
    assertEquals("", new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(CLOSED_PIPE, process.waitFor());
  }

  private static CaseFile caseThatOnlyPrints(String tool) throws IOException {
    Set<String> plain = Set.of("comment", "args", "source", "out");
    for (Path file : CaseFile.under(Path.of("specs/cases", tool))) {
      CaseFile test = CaseFile.read(file);
      if (plain.containsAll(test.sections().keySet()) && !test.section("out").isEmpty()) {
        return test;
      }
    }
    throw new AssertionError(tool + " has no case with a source and its output alone");
  }
}
