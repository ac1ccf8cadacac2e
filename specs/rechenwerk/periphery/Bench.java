package rechenwerk.periphery;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.Tool;
import rechenwerk.core.Workspace;

/** Runs PEARL statements in a module that has a device of every kind. */
final class Bench {
  static final String PLANT = "bench.plant";
  static final String PROGRAM = "bench.prl";

  /** SHOW marks its lines with {@code =}. FILL opens F on five records that hold their numbers. */
  private static final String HEAD =
      """
      MODULE BENCH;
      SYSTEM;
        SDAU -> LP: ; BSEA <-> TTY: ; PSEA <-> DISC: ; MBEA <-> TAPE: ; SGRA <-> SCREEN: ;
        CAMC*1 <-> CRT(1); CRT(1)*1 <-> ST(1); ST(1)*(1:2) <-> CRATE(1:2): ;
        ABE*1 <- LEVEL: ; ABE*(2:3) <- PROBE(1:2): ; DED*1 <- PANEL: ; DED*1*2,3 <- KEYS: ;
        DAD*1*1,1 -> VALVE: ; DAD*1*(2:5/3),3 -> LAMPS(1:2): ; DAD*2 -> HEATER: ;
        ITRP(1) <- ALARMX: ; SIGN(1) <- ERR: ; SIGN(2) <- EOF: ;
      PROBLEM;
      DECLARE (LP, TTY, DISC, TAPE, SCREEN, LEVEL, PANEL, KEYS, VALVE, HEATER) VAL DEVICE GLOBAL,
        (CRATE, PROBE, LAMPS) (2) VAL DEVICE GLOBAL,
        ALARMX VAL INTERRUPT GLOBAL, (ERR, EOF) VAL SIGNAL GLOBAL;
      DECLARE (F, G) VAL FILE, (I, J, K) FIXED, (U, V, Z) FLOAT;
      SHOW: PROCEDURE (P) DECLARE P VAL FIXED; PUT LP EDIT ('=', P) (A(1), F(9), SKIP); END;
      SHOW2: PROCEDURE (P, Q) DECLARE (P, Q) VAL FIXED;
        PUT LP EDIT ('=', P, Q) (A(1), (2)F(9), SKIP); END;
      SHOW3: PROCEDURE (P, Q, S) DECLARE (P, Q, S) VAL FIXED;
        PUT LP EDIT ('=', P, Q, S) (A(1), (3)F(9), SKIP); END;
      FILL: PROCEDURE
        CREATE F TITLE 'FIVE' UPON DISC UPDATE (5) DIR (4) ALPHA;
        PUT F EDIT (1, 2, 3, 4, 5) ((5)(F(2), SKIP)); CLOSE F;
        OPEN F TITLE 'FIVE' UPON DISC UPDATE DIR (4) ALPHA; END;
      NEXT: PROCEDURE DECLARE N FIXED; GET F EDIT (N) (F(2)); CALL SHOW(N); END;
      WATCH: PROCEDURE (TIMES) DECLARE TIMES VAL FIXED, N FIXED;
        PUT LP EDIT ('=') (A(1));
        TO TIMES REPEAT MOVE LEVEL TO (N); PUT LP EDIT (N) (F(9)); AFTER 1 SEC RESUME; END;
        PUT LP EDIT () (SKIP); END;
      PERCENT: PROCEDURE DRAW SCREEN EDIT (0.01, 0.01, 1) (XS, YS, BR); END;
      """;

  /** The report's digital and analog devices for Erlangen are not in its list of devices. */
  private static final Pattern WARNING_ABOUT_HEAD =
      Pattern.compile("(?m)^bench.prl:[56]:\\d+: warning: .*\n.*\n.*\n");

  private Bench() {}

  /** Runs the statements of the task MAIN, or declarations among which MAIN is the first task. */
  static Transcript run(Workspace workspace, String text, String input, String... options) {
    install(workspace, text);
    List<String> arguments = Stream.concat(Stream.of("run", PROGRAM), Stream.of(options)).toList();
    Tool pearl = Tools.language("pearl").orElseThrow();
    Transcript run = Transcript.of(pearl, workspace, input, arguments);
    String err = WARNING_ABOUT_HEAD.matcher(run.err()).replaceAll("");
    return new Transcript(run.out(), err, run.outcome());
  }

  /** Writes the module that {@link #run} would run. */
  static void install(Workspace workspace, String text) {
    String tasks = text.contains("MAIN: TASK") ? text : "MAIN: TASK\n" + text + "\nEND;";
    write(workspace, PROGRAM, HEAD + tasks + "\nMODEND;\n");
  }

  /** The lines of standard output, those of SHOW with single blanks. */
  static List<String> printed(Transcript run) {
    return run.out()
        .lines()
        .map(line -> line.startsWith("=") ? line.substring(1).strip().replaceAll(" +", " ") : line)
        .toList();
  }

  static void write(Workspace workspace, String name, String text) {
    try {
      Workspace.Draft draft = workspace.create(name);
      draft.stream().write(text.getBytes(StandardCharsets.UTF_8));
      draft.commit();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String read(Workspace workspace, String name) {
    try (InputStream file = workspace.open(name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
