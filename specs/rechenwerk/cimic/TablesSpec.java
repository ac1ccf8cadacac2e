package rechenwerk.cimic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of states in 5-4.3.1, and every jump after every outcome. */
class TablesSpec {
  private static final Map<String, String> WAYS_INTO =
      Map.of(
          "dormant", "",
          "ready", "ACTIVATE TASK MODUL T() P 9",
          "suspended", "ACTIVATE TASK MODUL T() P 9 | SUSPEND TASK MODUL T()",
          "waiting", "ACTIVATE TASK MODUL T() P 1",
          "waiting and suspended", "ACTIVATE TASK MODUL T() P 1 | SUSPEND TASK MODUL T()");

  private static final Pattern CHANGE = Pattern.compile(" T is ([a-z ]*[a-z])");

  @ParameterizedTest
  @CsvSource({
    "ACTIVATE, ready, ready, suspended, waiting, waiting and suspended",
    "TERMINATE, dormant, dormant, dormant, dormant, dormant",
    "SUSPEND, dormant, suspended, suspended, waiting and suspended, waiting and suspended",
    "CONTINUE, dormant, ready, ready, waiting, waiting",
    "PREVENT, dormant, ready, suspended, waiting, waiting and suspended"
  })
  void aStatementLeadsFromEachStateTo(
      String verb, String dormant, String ready, String suspended, String waiting, String both) {
    String statement = verb + " TASK MODUL T()";
    assertEquals(dormant, stateAfter("dormant", statement));
    assertEquals(ready, stateAfter("ready", statement));
    assertEquals(suspended, stateAfter("suspended", statement));
    assertEquals(waiting, stateAfter("waiting", statement));
    assertEquals(both, stateAfter("waiting and suspended", statement));
  }

  @Test
  void aReleaseLeavesASuspendedTaskSuspended() {
    assertEquals("suspended", stateAfter("waiting and suspended", "RELEASE SEMA MODUL S()"));
  }

  @ParameterizedTest
  @CsvSource({"JEQ, 010", "JNE, 101", "JGT, 001", "JGE, 011", "JLE, 110", "JLT, 100"})
  void aJumpIsTakenAfterLessEqualOrGreater(String jump, String taken) {
    for (String mode : List.of("INT =#", "REAL =-#.5", "DUR =#SEC", "CLO =#:0:0", "CHAR(1) ='#'")) {
      StringBuilder seen = new StringBuilder();
      for (String left : (mode.contains("-") ? "3 2 1" : "1 2 3").split(" ")) {
        String compare = "LOAD " + mode.replace("#", left) + " | CMP " + mode.replace("#", "2");
        String branch =
            " | LDX INT =1 | " + jump + ",I INSTR CODE L() | LDX INT =0 | LOC L() | FIR";
        seen.append(Sketch.run(compare + branch).expect(0).out().strip());
      }
      assertEquals(taken, seen.toString(), mode);
    }
  }

  /** The last state of T that the trace shows before MAIN ends. */
  private static String stateAfter(String before, String statement) {
    String sketch =
        """
        PRIORITY 5 | %s | %s | TERMINATE
        task T
        REQUEST SEMA MODUL S()
        module
        SPACE SEMA MODUL S()
        """;
    String trace = Sketch.run(sketch.formatted(WAYS_INTO.get(before), statement), "--trace").err();
    return CHANGE
        .matcher(trace.substring(0, trace.indexOf("MAIN is dormant")))
        .results()
        .map(match -> match.group(1))
        .reduce("dormant", (earlier, later) -> later);
  }
}
