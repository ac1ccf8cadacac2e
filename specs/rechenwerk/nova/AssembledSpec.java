package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** Programs that use GEASM's sections, texts and pointers run from their own start addresses. */
class AssembledSpec {
  private static final String TAPE = "program.ab";
  private static final Map<String, String> OUTPUTS =
      Map.of("factorials", "1 2 6 24 120 720 5040 40320 ", "weekdays", "Monday; tuesday,  day;");

  private final MemoryWorkspace files = new MemoryWorkspace();

  @ParameterizedTest
  @ValueSource(strings = {"factorials", "weekdays"})
  void aProgramRunsHere(String name) throws IOException {
    assemble(name);
    assertEquals(OUTPUTS.get(name), run("nova", "run", TAPE).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"factorials", "weekdays"})
  void aProgramRunsInSimh(String name, @TempDir Path folder)
      throws IOException, InterruptedException {
    Files.write(folder.resolve(TAPE), assemble(name));
    String printed = Simh.run(folder, "load " + TAPE + "\ngo\n");
    assertEquals(OUTPUTS.get(name), printed.lines().findFirst().orElseThrow());
    assertTrue(printed.contains("HALT instruction"), printed);
  }

  private byte[] assemble(String name) throws IOException {
    for (String file : List.of("print.asm", name + ".asm")) {
      files.put(file, Files.readAllBytes(Path.of("specs/geasm", file)));
    }
    run("geasm", "--machine=nova", "-o", TAPE, "print.asm", name + ".asm");
    return files.written().get(TAPE);
  }

  private Transcript run(String name, String... arguments) {
    Tool tool = Tools.language(name).orElseThrow();
    Transcript run = Transcript.of(tool, files, "", List.of(arguments)).expect(0);
    assertEquals("", run.err());
    return run;
  }
}
