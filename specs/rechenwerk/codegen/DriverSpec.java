package rechenwerk.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** The options of {@code pearl} for a target, and the files that it keeps. */
class DriverSpec {
  private static final String PROGRAM = "CALL SHOW(6 * 7);";

  @ParameterizedTest
  @CsvSource({"mincal, program.asm", "nova, program.ab"})
  void eachKeptFileIsTheInputOfTheNextTool(String target, String loaded) {
    Chain chain = Chain.run(target, PROGRAM);
    String library = chain.files().exists("library.asm") ? chain.text("library.asm") : "";
    String assembly = chain.text("program.asm");
    assertEquals(assembly, chain.byHand("stage2", "macros.s2", "program.cim").out() + library);
    assertEquals("    42\n", chain.byHand(target, "run", loaded).out());
    assertEquals("    42\n", chain.byHand("cimic", "run", "program.cim").out());
    assertEquals(assembly, pearl("compile", PROGRAM, "--target", target).out());
  }

  @Test
  void checkNamesWhatOnlyTheTargetLacks() {
    pearl("check", "DECLARE X FLOAT; X = 1;", "--target", "mincal").expect(0);
    pearl("check", "DECLARE X FLOAT; X = 1;", "--target", "nova")
        .expect(1, "<stdin>:4:1: error: the Nova has no FLOAT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mincal", "nova"})
  void optionsWorkOrAreRefused(String target) {
    pearl("run", PROGRAM, "--target", target, "--task", "main", "--time").expect(0, "instructions");
    pearl("run", PROGRAM, "--target", target, "--task", "OTHER").expect(1, "no task 'OTHER'");
    pearl("run", PROGRAM, "--target", target, "--until", "1s").expect(2, "only for --target cimic");
    pearl("run", "L: CALL SHOW(1); GOTO L;", "--target", target, "--max-steps", "900000")
        .expect(1, "budget of 900,000 steps");
  }

  private static Transcript pearl(String command, String text, String... options) {
    String[] words = Stream.concat(Stream.of(command), Stream.of(options)).toArray(String[]::new);
    return Transcript.of("pearl", Chain.framed(text), words);
  }
}
