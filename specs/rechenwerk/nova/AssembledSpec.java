package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** GEASM and the Nova together: its tapes run here and in SIMH, and disassembly assembles again. */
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

  /** Each eighth of the words lies at the start of memory, so some refer to page zero. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void everyWordAssemblesFromItsDisassembly(int eighth) {
    int count = (Word.MASK + 1) / 8;
    put(
        "words.asm",
        IntStream.range(eighth * count, (eighth + 1) * count)
            .mapToObj(Integer::toOctalString)
            .collect(Collectors.joining("\n")));
    byte[] original = geasm("words.asm");
    put("text.asm", run("nova", "disassemble", TAPE).out());
    assertArrayEquals(original, geasm("text.asm"));
  }

  private byte[] assemble(String name) throws IOException {
    for (String file : List.of("print.asm", name + ".asm")) {
      put(file, Files.readString(Path.of("specs/nova", file)));
    }
    return geasm("print.asm", name + ".asm");
  }

  private byte[] geasm(String... sources) {
    List<String> arguments = new ArrayList<>(List.of("--machine=nova", "-o", TAPE));
    arguments.addAll(List.of(sources));
    run("geasm", arguments.toArray(String[]::new));
    return files.written().get(TAPE);
  }

  private Transcript run(String name, String... arguments) {
    Tool tool = Tools.languages().find(name).orElseThrow();
    Transcript run = Transcript.of(tool, files, "", List.of(arguments)).expect(0);
    assertEquals("", run.err());
    return run;
  }

  private void put(String name, String text) {
    files.put(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
