package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs beyond the reach of a jump, and beyond the compiler's limits. */
class LargeProgramSpec {
  @ParameterizedTest
  @ValueSource(strings = {"TK 1 RA", "BIT 48 RA", "NOT BIT 47 RA", "NOT ML 1", "NOT MLL 1"})
  void aTestJumpsOverMoreThan127Instructions(String test) {
    String body = "N +:= 1;".repeat(100);
    String loop = "DO BEGIN " + body + " RA := 1 END UNTIL " + test + ";";
    String choice = "RA := 1; IF NOT " + test + " THEN " + body + " FI;";
    assertEquals(List.of("100"), Programs.shown("FULL N := 0;" + loop + choice + "SHOW N"));
  }

  @Test
  void aTestJumpsOverALongInsert() {
    String insert = "*/" + "NULL 0,".repeat(200) + "/*";
    assertEquals(
        List.of("1"), Programs.shown("RA := 1; IF TK 3 RA THEN " + insert + " FI; SHOW 1"));
  }

  @Test
  void codeMayFillSeveralGrossseiten() {
    String filler = "IF N GE 0 THEN N PLUS 1 FI;\n".repeat(12_000);
    String program =
        "FULL N := 0; INDEX I; PROC EARLY IS N +:= 1000000; PROCSFB QUICK IS;"
            + ("FOR I TO 2 DO BEGIN CASE I FROM BEGIN " + filler + " CALL LATE END, GOTO SKIP,")
            + ("BEGIN " + filler + " SHORT K IS */7/H/*; EARLY; QUICK END ESAC;")
            + (filler + "SKIP: SHOW N END; PROC LATE IS N +:= 100000; SHOW K");
    assertEquals(List.of("124000", "124000", "1148000", "7"), Programs.shown(program));
  }

  @Test
  void aLongSumIsNoDeepNesting() {
    assertEquals(List.of("490"), Programs.shown("FULL X := 1; SHOW X" + " + X".repeat(489)));
  }

  @Test
  void nestingIsAllowedUpToItsLimit() {
    String brackets = "FULL X := 1; X := " + "(X * ".repeat(190) + "X" + ")".repeat(190) + ";";
    String blocks = "IF X = 1 THEN ".repeat(190) + "SHOW X" + " FI".repeat(190);
    assertEquals(List.of("1"), Programs.shown(brackets + blocks));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BEGIN ", "(", "ABS ", "NOT ", "RA := ", "SVAL ", "HW OF ", "RA[", "DO "})
  void deeperNestingIsRefused(String opener) {
    Programs.run(opener.repeat(50_000)).expect(1, "nested more than 200 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {" + 1", "[1]"})
  void anEndlessChainIsRefused(String link) {
    Programs.run("SHORT X; RA := X" + link.repeat(50_000)).expect(1, "more than 500 operators");
  }

  @Test
  void macrosThatDoubleAreRefused() {
    String macro = "MACRO STAT TWICE STAT S IS BEGIN S; S END;";
    Programs.run(macro + "TWICE ".repeat(40) + "RA := 1")
        .expect(1, "expand to more than 2,000,000");
  }

  @Test
  void equivalencesThatDoubleAreRefused() {
    StringBuilder program = new StringBuilder("SHORT E0;");
    for (int count = 0; count < 40; count++) {
      program.append("SHORT E" + (count + 1) + " = E" + count + "[E" + count + "];");
    }
    Programs.run(program.toString()).expect(1, "stands for more than 500 operands");
  }
}
