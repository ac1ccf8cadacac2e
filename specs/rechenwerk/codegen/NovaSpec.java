package rechenwerk.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;
import rechenwerk.cimic.Sketch;
import rechenwerk.nova.Simh;

/** What is special to the Nova: its short reach, its arithmetic in software, its modules. */
class NovaSpec {
  private static final List<Integer> EDGES =
      List.of(-32768, -32767, -16384, -256, -182, -2, -1, 0, 1, 2, 3, 127, 181, 255, 16384, 32767);

  /** The PEARL operators, and what Java gets. Where there is no result, it is a huge one. */
  private static final Map<String, LongBinaryOperator> OPERATORS =
      Map.of(
          "+", Long::sum,
          "-", (left, right) -> left - right,
          "*", (left, right) -> left * right,
          "/", (left, right) -> right == 0 ? Long.MAX_VALUE : left / right,
          "**", (left, right) -> (long) Math.pow(left, right));

  @Test
  void timesHaveTenthsAndGoRoundMidnight() {
    String program =
        """
        DECLARE D DURATION INITIAL (0.5 SEC), T CLOCK INITIAL (23:59:59);
        IF D * 3 EQ 1.5 SEC THEN CALL SHOW(1); FI;
        IF T + D * 4 EQ 0:0:1 THEN CALL SHOW(2); FI;
        IF T - 11:59:59 EQ 12 HRS THEN CALL SHOW(3); FI;
        """;
    assertEquals("     1\n     2\n     3\n", Chain.run("nova", program).transcript().out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"+", "-", "*", "/", "**"})
  void arithmeticIsRightAtTheEdges(String operator) {
    StringBuilder program = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int left : EDGES) {
      for (int right : EDGES) {
        long result = OPERATORS.get(operator).applyAsLong(left, right);
        if (result == (short) result) {
          program.append("CALL SHOW((%d) %s (%d));\n".formatted(left, operator, right));
          expected.add("" + result);
        }
      }
    }
    assertEquals(expected, lines(Chain.run("nova", program.toString()).transcript()));
  }

  @Test
  void aProgramMayFillTheMemory(@TempDir Path folder) throws IOException, InterruptedException {
    String program = Chain.framed(large(900));
    String assembly = Transcript.of("pearl", program, "compile", "--target", "nova").out();
    Chain chain = Chain.run("nova", ";");
    chain.files().put("own.asm", assembly.getBytes(StandardCharsets.UTF_8));
    chain.byHand("geasm", "--machine", "nova", "own.asm", "-o", "own.ab").expect(0);
    Transcript run = chain.byHand("nova", "run", "own.ab", "--size");
    // Twice the sum of 1 to 900, modulo 10,000.
    assertEquals(List.of("900"), lines(run));
    assertTrue(run.err().matches("2\\d,\\d{3} words loaded\n"), run.err());
    Files.write(folder.resolve("tape"), chain.bytes("own.ab"));
    assertEquals(run.out(), Simh.typedBy(folder, "tape"));
  }

  @Test
  void aProgramBeyondTheMemoryIsRefused() {
    Transcript.of("pearl", Chain.framed(large(1500)), "run", "--target", "nova")
        .expect(1, "do not fit into the memory");
  }

  @Test
  void endlessRecursionStopsAtItsLine() {
    String program =
        """
        MODULE M; PROBLEM; P: PROCEDURE REENTRANT
          CALL P;
        END; MAIN: TASK CALL P; END; MODEND;
        """;
    Chain.run("nova", program).transcript().expect(1, "<stdin>:2:3: error: the memory is full");
  }

  @Test
  void modulesLinkBySixCharactersAndKeepTheirLines() {
    String program =
        """
        MODULE A; SYSTEM; ZD -> LP: ; PROBLEM;
        DECLARE LP VAL DEVICE GLOBAL, COUNTER FIXED GLOBAL, OWN FIXED INITIAL (1);
        DECLARE DIVIDER ENTRY (VAL FIXED) RETURNS (FIXED) GLOBAL;
        MAIN: TASK
          PUT LP EDIT (COUNTER, DIVIDER(7), COUNTER, OWN) (F(3));
          OWN = DIVIDER(0);
        END; MODEND;
        MODULE B; PROBLEM; DECLARE COUNTED FIXED GLOBAL INITIAL (84), OWN FIXED INITIAL (2);
        DIVIDED: PROCEDURE (N) RETURNS (FIXED) GLOBAL DECLARE N VAL FIXED;
          COUNTED = COUNTED / N;
          RETURN (OWN);
        END; MODEND;
        """;
    Transcript run = Chain.run("nova", program).transcript();
    run.expect(1, "<stdin>:10:3: error: division by zero");
    assertEquals(" 84  2 12  1\n", run.out());
  }

  /** PEARL's compiler never writes most of these lines. */
  @Test
  void theRestOfCimicRunsAsOnTheProcessComputer() throws IOException {
    String cimic = Files.readString(Path.of("specs/samples/by-hand.cim"));
    assertEquals(Transcript.of("cimic", cimic, "run").expect(0).out(), NovaChain.run(cimic).out());
  }

  @Test
  void noIndexIsWithinANegativeBound() {
    Transcript run = NovaChain.run(Sketch.withoutClock("LOAD INT =3 | CHECK INT =-1"));
    assertTrue(run.out().contains("THE INDEX 3 IS NOT WITHIN 1 TO -1"), run.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SQRT REAL $",
        "LOAD REAL CONST () A 1. $",
        "LOAD INT CONST () A 32768 $",
        "LOAD INT LOCAL UNKNOWN() $",
        "LOAD CHAR(1) CONST () A '#9#' $",
        "LOAD CHAR(1) CONST () A '#228#' $",
        "SUSPEND $",
        "ITEM 1 PAGE $"
      })
  void aLineThatTheMacrosDoNotKnowIsAnError(String line) {
    String task = "START M() $\nBEGIN TASK MODUL T() $\nLINK TASK MODUL T() $\n%s\nFINISH M() $\n";
    NovaChain.translate(task.formatted(line)).expect(1, "cannot translate for the Nova");
  }

  /** One loop around so many statements, each with a variable and a constant of its own. */
  private static String large(int statements) {
    StringBuilder variables = new StringBuilder("DECLARE SUM FIXED;\n");
    StringBuilder body = new StringBuilder();
    for (int number = 1; number <= statements; number++) {
      variables.append("DECLARE V%d FIXED;\n".formatted(number));
      body.append(
          "V%d = %1$d; SUM = SUM + V%1$d; IF SUM GE 10000 THEN SUM = SUM - 10000; FI;\n"
              .formatted(number));
    }
    return variables + "TO 2 REPEAT\n" + body + "END; CALL SHOW(SUM);";
  }

  private static List<String> lines(Transcript run) {
    return run.expect(0).out().lines().map(String::strip).toList();
  }
}
