package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import rechenwerk.Transcript;

/** Runs PS440 statements within the standard frame, where {@code SHOW X} prints a word. */
final class Programs {
  private static final String HEAD =
      """
      SEGMENT PROBE; SPEC IOC PROCSFB IOC0; SPEC IOC PROC IOC8, IOC12, IOC22;
      RECORD 8 INDEX DUMMY; */START ANF/*; GLOBAL FULL SHOWN;
      GLOBAL PROC HEX IS BEGIN BB := REF SHOWN; CALL IOC22; CALL IOC8 END;
      GLOBAL MACRO STAT SHOW EXPR X IS BEGIN SHOWN := X; HEX END;
      ANF: RA := 0; RQ := ''''; CALLSFB IOC0;
      """;

  private static final long SIGN = 1L << 47;
  private static final long ALL_BITS = (1L << 48) - 1;

  private Programs() {}

  static Transcript run(String statements) {
    return tool("run", framed(statements));
  }

  static String framed(String statements) {
    return HEAD + statements + ";\nCALL IOC12 FINIS\n";
  }

  static Transcript tool(String command, String source) {
    return Transcript.of("ps440", source, command);
  }

  /** A word that SHOW has printed: as a number if it has the type 1, else as it is. */
  static String readable(String word) {
    if (!word.startsWith("1 ")) {
      return word;
    }
    long bits = Long.parseLong(word.substring(2), 16);
    return bits < SIGN ? Long.toString(bits) : "-" + (ALL_BITS - bits);
  }

  /** The words that some statements print. */
  static List<String> shown(String statements) {
    Transcript run = run(statements);
    assertEquals(0, run.exit(), () -> run.err() + statements);
    return shownIn(run);
  }

  static List<String> shownIn(Transcript run) {
    return run.out()
        .lines()
        .filter(line -> !line.matches("(START|ENDE) PROBE.*"))
        .map(Programs::readable)
        .toList();
  }
}
