package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import rechenwerk.Transcript;

/** Runs a whole module, or completes declarations or statements to one. */
final class Programs {
  private static final String HEAD =
      """
      MODULE PROBE;
      SYSTEM; ZD -> LP: ; DISK <-> DISC: ; ITR(1) <- BELL: ; SIG(1) <- OVER: ; SIG(3) <- ERR: ;
      PROBLEM;
      DECLARE (LP, DISC) VAL DEVICE GLOBAL, BELL VAL INTERRUPT GLOBAL;
      DECLARE (OVER, ERR) VAL SIGNAL GLOBAL;
      SHOW: PROCEDURE (N) REENTRANT DECLARE N VAL FIXED; PUT LP EDIT (N) (F(8), SKIP); END;
      """;

  private Programs() {}

  static String framed(String text) {
    if (text.startsWith("MODULE ")) {
      return text;
    }
    return HEAD
        + (text.contains("MAIN: TASK") ? text : "MAIN: TASK\n" + text + "\nEND;")
        + "\nMODEND;\n";
  }

  static Transcript run(String text) {
    return tool("run", text);
  }

  static Transcript tool(String command, String text) {
    return Transcript.of("pearl", framed(text), command);
  }

  /** The lines that a program prints, which must end well. */
  static List<String> printed(String text) {
    Transcript run = run(text);
    assertEquals(0, run.exit(), () -> run.err() + text);
    return printedIn(run);
  }

  static List<String> printedIn(Transcript run) {
    return run.out().lines().map(String::strip).toList();
  }
}
