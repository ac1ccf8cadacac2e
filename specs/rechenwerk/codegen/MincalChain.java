package rechenwerk.codegen;

import java.util.List;
import java.util.regex.Pattern;
import rechenwerk.Transcript;
import rechenwerk.cimic.Sketch;

/**
 * Takes a sketch of CIMIC through STAGE 2 to the mincal. {@code BITS n} prints n bits as a line.
 */
final class MincalChain {
  private static final Pattern BITS = Pattern.compile("BITS (\\d+)");
  private static final String MACROS = Driver.macrosOf(new MincalBackend());

  private MincalChain() {}

  static String cimic(String sketch) {
    String printing =
        "FORMAT B#() | ITEM 1 SKIP | ITEM 1 B1 $1 | ITEM 1 SKIP | ENDFORMAT"
            + " | PUT DEVICE GLOBAL TTY() R B#() | DATUM BIT($1) | DONE";
    return Sketch.withoutClock(
        BITS.matcher(sketch).replaceAll(use -> printing.replace("#", "." + use.start())));
  }

  static Transcript translate(String cimic) {
    return Transcript.of("stage2", MACROS + cimic);
  }

  static Transcript run(String sketch) {
    return Transcript.of("mincal", translate(cimic(sketch)).expect(0).out(), "run");
  }

  /** The report's helpers begin a line where CIMIC's end one, so neither counts here. */
  static List<String> lines(Transcript run) {
    return run.out().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
