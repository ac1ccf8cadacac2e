package rechenwerk.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.nova.Simh;

/** Random programs do the same on the CIMIC machine, the mincal, the Nova and SIMH's Nova. */
class ThreeWaySpec {
  private static final int PROGRAMS = 500;
  private static final int SAMPLE = 25;

  /** Each of these has to be in the CIMIC of at least one program in 25. */
  private static final List<String> FEATURES =
      List.of(
          ("ADD ,SUB ,MPY ,DIV ,EXP ,NEG ,ABS ,NOT ,AND ,OR ,EXOR ,SHIFT ,RBIT ,LBIT ,LCHAR ,"
                  + "CONC BIT,CONC CHAR,CMP INT,CMP BIT,CMP CHAR,JEQ,JNE,JLT,JLE,JGT,JGE,JMP ADDR,"
                  + "ADAX ,CHECK ,PASS INT,PASS BIT,PASS CHAR,PASS.I ,PASS.* N ,CALL PROC LOCAL,"
                  + "RETURN INT,RETURN BIT,RETURN CHAR,REENTRANT,STORE.* N ,STORE INT.* C BIT,"
                  + "STORE BIT.* C INT,STORE BIT.* C BIT,STORE CHAR.* C CHAR,GROUP ")
              .split(","));

  @Test
  void allTargetsPrintTheSame() {
    List<String> translations = new ArrayList<>();
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      String program = RandomProgram.of(seed);
      String context = "seed " + seed + ":\n" + program;
      Chain reference = Chain.run("cimic", program);
      String errors = reference.transcript().err();
      assertEquals(seed % 10 == 0 ? 1 : 0, reference.transcript().exit(), errors + context);
      translations.add(reference.text("program.cim"));
      for (String target : Chain.SMALL_TARGETS) {
        Chain chain = Chain.run(target, program);
        assertEquals(
            reference.behaviour(),
            chain.behaviour(),
            () -> target + ", " + context + chain.transcript().err());
      }
    }
    assertEquals(List.of(), FEATURES.stream().filter(each -> isRare(each, translations)).toList());
  }

  @Test
  void simhPrintsTheSame(@TempDir Path folder) throws IOException, InterruptedException {
    for (int seed = 1; seed <= SAMPLE; seed++) {
      String program = RandomProgram.of(seed);
      Files.write(folder.resolve("tape"), Chain.run("nova", program).bytes("program.ab"));
      String printed = Simh.typedBy(folder, "tape").replaceFirst("\u0007?MODULE 1, LINE .*\n", "");
      String expected = Chain.run("cimic", program).transcript().out();
      assertEquals(expected, printed, program);
    }
  }

  private static boolean isRare(String feature, List<String> translations) {
    Predicate<String> has = Pattern.compile("\n" + feature).asPredicate();
    int enough = PROGRAMS / 25;
    return translations.stream().filter(has).limit(enough).count() < enough;
  }
}
