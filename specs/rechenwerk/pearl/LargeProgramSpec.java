package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs at the compiler's limits, and beyond them. */
class LargeProgramSpec {
  private static final int ENDLESS = 50_000;

  @Test
  void nestingIsAllowedUpToItsLimit() {
    String brackets = "N = " + "(N * ".repeat(190) + "N" + ")".repeat(190) + ";";
    String blocks = "BEGIN; ".repeat(190) + "CALL SHOW(N);" + " END;".repeat(190);
    assertEquals(List.of("1"), Programs.printed("DCL N FIXED INIT (1);" + brackets + blocks));
  }

  @ParameterizedTest
  @CsvSource({"IF '1'B1 THEN, FI;", "TO 1 REPEAT, END;"})
  void theDepthOfTheOriginalIsOnlyWarnedOf(String opener, String closer) {
    Function<Integer, String> nest =
        depth -> (opener + " ").repeat(depth) + ";" + closer.repeat(depth);
    assertEquals("", Programs.run(nest.apply(15)).err());
    Programs.run(nest.apply(16)).expect(0, "only 15 deep");
  }

  @Test
  void theLongestChainsFitInTheDeepestBlock() {
    String sum = "CALL SHOW(N" + " + N".repeat(500) + "); CALL SHOW(N" + " ** N".repeat(200) + ");";
    String blocks = "TO 1 REPEAT ".repeat(190) + sum + " END;".repeat(190);
    assertEquals(List.of("501", "1"), Programs.printed("DCL N FIXED INIT (1);" + blocks));
  }

  @ParameterizedTest
  @CsvSource({
    "'', BEGIN;",
    "'', IF N THEN",
    "'', IFF N THEN",
    "'', REPEAT",
    "'', P: PROC",
    "N =, (",
    "N =, N(",
    "F: FORMAT, ("
  })
  void deeperNestingIsRefused(String start, String opener) {
    Programs.run(start + (opener + " ").repeat(ENDLESS)).expect(1, "nested more than 200 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"V(0 + ", "F(0 + ", "ABS(0 + ", "(1 ** "})
  void theDeepestOperandsFit(String opener) {
    String data =
        "DCL V(1) FIXED INIT (1); F: PROC (N) RETURNS (FIXED) DCL N VAL FIXED; RETURN (N); END;";
    String operand = opener.repeat(195) + "1" + " * 1".repeat(300) + ")".repeat(195);
    assertEquals(List.of("1"), Programs.printed(data + "CALL SHOW(" + operand + ");"));
  }

  @ParameterizedTest
  @CsvSource({"+ 1, more than 500 operators", "** 1, nested more than 200 deep"})
  void anEndlessChainIsRefused(String link, String message) {
    Programs.run("N = 1" + link.repeat(ENDLESS) + ";").expect(1, message);
  }

  @Test
  void aProcedureHasUpTo31Parameters() {
    Function<Integer, String> procedure =
        count -> {
          String names =
              IntStream.range(0, count)
                  .mapToObj(number -> "A" + number)
                  .collect(Collectors.joining(","));
          return "P: PROC (" + names + ") DCL (" + names + ") FIXED; END; ;";
        };
    Programs.run(procedure.apply(31)).expect(0);
    Programs.run(procedure.apply(32)).expect(1, "at most 31 parameters");
  }

  @Test
  void twentyThousandLinesAreOneProgram() {
    StringBuilder program = new StringBuilder("DCL N FIXED; MAIN: TASK\n");
    StringBuilder procedures = new StringBuilder();
    for (int number = 0; number < 10_000; number++) {
      program.append("L" + number + ": CALL P" + number + "(1);\n");
      procedures.append("P" + number + ": PROC (K) DCL K VAL FIXED; N = N + K; END;\n");
    }
    assertEquals(List.of("10000"), Programs.printed(program + "CALL SHOW(N); END;" + procedures));
  }

  @Test
  void aLongCircleOfCallsIsFound() {
    StringBuilder program = new StringBuilder("MAIN: TASK ; END;\n");
    for (int number = 0; number < 10_000; number++) {
      program.append("P" + number + ": PROC CALL P" + (number + 1) % 10_000 + "; END;\n");
    }
    Programs.run(program.toString()).expect(1, "can lead back to P0;");
  }
}
