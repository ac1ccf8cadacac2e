package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.Browser;
import rechenwerk.Specs;
import rechenwerk.core.Limits;

/**
 * Where TeaVM's library and WebAssembly could part from a JVM. Each cell is approved with what it
 * prints here, and must print the same in the browser.
 */
class SameInBrowserSpec {
  private static final int NUMBERS = 300;
  private static final int DEEPEST = Limits.NESTING - 10;

  private static final String PEARL =
      """
      MODULE SAME;
      SYSTEM; ZD -> PAPER:;
      PROBLEM;
      DECLARE PAPER VAL DEVICE GLOBAL;
      MAIN: TASK
      DECLARE X FLOAT;
      %s
      END;
      MODEND;
      """;
  private static final String TO_DURATION =
      """
      START SAME() $
      SPACE DUR MODUL D() $
      BEGIN TASK MODUL MAIN() $
      LINK TASK MODUL MAIN() $
      LOAD REAL CONST () A %s $
      STORE DUR MODUL D() C REAL $
      FDUR $
      TERM TASK MODUL MAIN() $
      END TASK MODUL MAIN() $
      FINISH SAME() $\
      """;
  private static final String STAGE2 = "$?$!0 (+-*/)\nSHOW ?$\n!14$\n$$\n";

  private final Random random = new Random(1976);

  @TestFactory
  Stream<DynamicTest> cells(@TempDir Path root) {
    Map<String, String> cells = new TreeMap<>();
    cells.put("decimals", pearl("compile", each(this::decimal, "X = %s;")));
    cells.put("printing", pearl("run", each(this::decimal, shown("%s"))));
    for (String function : List.of("SQRT", "SIN", "COS", "TAN", "ATAN", "LN", "EXP")) {
      cells.put(function, pearl("run", each(this::argument, shown(function + "(%s)"))));
    }
    cells.put("wide-angles", pearl("run", each(this::decimal, shown("SIN(%s)"))));
    cells.put("rounding", pearl("run", each(this::nearPowerOfTen, shown("%s"))));
    cells.put("spelling", pearl("compile", each(this::nearPowerOfTen, "X = %s;")));
    cells.put("power", pearl("run", each(this::argument, shown("%s ** 2.7"))));
    cells.put("tie-to-even", cell(",mincal,args=\"run --trace\"", "LDCG,@,8388609.; HLT; Z;"));
    cells.put("tie-upwards", cell(",cimic", TO_DURATION.formatted("-0.25")));
    cells.put("past-a-long", cell("%fails,cimic", TO_DURATION.formatted("1.E300")));
    cells.put("split-letters", cell("%fails,tas", "S.= SEGM, ASP 1/X, ENDE"));
    cells.put("nesting", pearl("run", shown(nested("1.5"))));
    cells.put("long-quotient", stage2("SHOW (0-9223372036854775807-1)/(0-1)$"));
    cells.put("long-product", stage2("SHOW 4294967296*4294967296$\nSHOW 3037000499*3037000499$"));
    cells.put("long-nesting", stage2("SHOW " + nested("1/0") + "$"));
    cells.keySet().removeIf(name -> !Specs.wants(getClass().getName() + " " + name));
    if (cells.isEmpty()) {
      return Stream.empty();
    }
    LivePage page = LivePage.fresh(build(root, cells), "a");
    return cells.keySet().stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> run(page, name)));
  }

  private static Notebook build(Path root, Map<String, String> cells) {
    Browser.get();
    StringBuilder text = new StringBuilder();
    cells.forEach((name, cell) -> text.append("[source#").append(name).append("%run").append(cell));
    Notebook notebook = new Notebook(root).page("a", text.toString()).approved();
    notebook.book("build").expect(0);
    return notebook;
  }

  private static void run(LivePage page, String name) {
    page.press(name, "Run").browser().await("#" + name + ":not([data-state=running])");

    List<String> approved =
        page.notebook().read("approved/a/" + name + ".approved.txt").lines().toList();
    assertIterableEquals(
        approved, page.output(name).lines().toList(), name + ": " + page.status(name));
  }

  /** A cell from after its {@code %run}. */
  private static String cell(String attributes, String source) {
    return attributes + "]\n----\n" + source + "\n----\n\n";
  }

  private static String pearl(String command, String statements) {
    return cell(",pearl,args=" + command, PEARL.formatted(statements));
  }

  private static String stage2(String input) {
    return cell("%fails,stage2", STAGE2 + input);
  }

  private static String shown(String expression) {
    return "X = " + expression + "; PUT PAPER EDIT (X) (E(26,17), SKIP);";
  }

  private static String nested(String expression) {
    return "(".repeat(DEEPEST) + expression + ")".repeat(DEEPEST);
  }

  private static String each(Supplier<String> numbers, String statement) {
    return Stream.generate(numbers)
        .limit(NUMBERS)
        .map(statement::formatted)
        .collect(Collectors.joining("\n"));
  }

  /** Up to nineteen digits, and an exponent of two. */
  private String decimal() {
    return "1." + random.nextLong(Long.MAX_VALUE) + "E" + random.nextInt(-99, 100);
  }

  private String nearPowerOfTen() {
    return (BigInteger.TEN.pow(random.nextInt(2, 18)).longValue() + random.nextInt(-60, 60)) + ".";
  }

  private String argument() {
    return random.nextInt(1, 50) + "." + random.nextInt(1000);
  }
}
