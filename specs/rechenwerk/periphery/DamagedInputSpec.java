package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Workspace;

/** Whatever happens to a plant script, a dataset or typed input, a run ends with a message. */
class DamagedInputSpec {
  private static final int TRIES = 150;
  private static final List<String> SPLINTERS =
      List.of(
          "", " ", "\n", "\t", "'", "\\", "-", ".", ":", "(", "#", "0", "99999999", "E", "ß", "😀");

  private static final String PLANT =
      """
      PLANT 1
      AT 0:0:1 ALL 2 SEC UNTIL 0:1:0 TRIGGER ALARMX # twice
      AFTER 1 SEC ALL 1 MIN 2.5 SEC DURING 1 HRS SET LEVEL TO 1 -2 '101'B1
      RAMP PROBE(1) TO 70 IN 2 SEC
      FLOW LEVEL BY -0.5 PER SEC WHILE VALVE IS 0
      LIMIT LEVEL FROM -9 TO 9
      POINT SCREEN 0.5 -1
      """;

  private final Random random = new Random(46);

  @Test
  void plantScripts() {
    survives(
        PLANT,
        (files, text) -> {
          Bench.write(files, Bench.PLANT, text);
          return Bench.run(files, "CALL WATCH(3);", "", "--plant", Bench.PLANT);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "disk-V1.dataset, OPEN F UPON DISC INPUT SEQ BASIC (4) FIXED; MOVE F TO (I);",
    "tape-V1.dataset, OPEN F UPON TAPE INPUT SEQ (8) ALPHA; GET F EDIT (I) (F(3));"
  })
  void datasets(String sample, String statements) throws IOException {
    survives(
        Files.readString(Path.of("specs/samples", sample)),
        (files, text) -> {
          Bench.write(files, sample, text);
          return Bench.run(files, statements, "", "--disk", ".");
        });
  }

  @Test
  void typedInput() {
    String statements =
        """
        DECLARE S CHAR(3), B BIT(6), P DURATION, C CLOCK;
        GET TTY EDIT (I, U, S, B, P, C) (F(4), X, E(9,2), A(3), B3(3), SKIP, D(14,1), T(9));
        """;
    survives(
        " -12 1.5E3\tabc 17\n1 MIN 2.5 SEC  9:05:00\n",
        (files, text) -> Bench.run(files, statements, text));
  }

  private void survives(String sound, BiFunction<Workspace, String, Transcript> runner) {
    runner.apply(new MemoryWorkspace(), sound).expect(0);
    int refused = 0;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int start = random.nextInt(sound.length());
      int end = Math.min(sound.length(), start + random.nextInt(4));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      String damaged = sound.substring(0, start) + splinter + sound.substring(end);
      Transcript run = runner.apply(new MemoryWorkspace(), damaged);
      assertEquals(run.exit() == 1, run.err().contains(": error: "), damaged);
      refused += run.exit();
    }
    assertTrue(refused > TRIES / 4, "the damage is too mild");
  }
}
