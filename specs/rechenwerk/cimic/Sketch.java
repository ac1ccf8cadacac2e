package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rechenwerk.Transcript;

/**
 * Expands the short form in which specs write CIMIC. A bar parts lines, the $ is left out, and =
 * stands for {@code CONST () A}. Lines belong to the task MAIN until a heading {@code task NAME},
 * {@code proc NAME} or {@code module}. Each module has a console TTY, and the first a task CLOCK
 * that prints the time.
 */
public final class Sketch {
  private static final String CLOCK =
      """
      task CLOCK
      PRIORITY 0 | NOW CLO | FCLO
      """;
  private static final String CONSOLE =
      """
      module
      SPACE DEVICE GLOBAL TTY() | CONNECT TTY() TEXT BOTH TT 1 24
      """;

  private final List<String> lines = new ArrayList<>(List.of("START M()"));
  private String unit = "";

  private Sketch() {}

  static String expand(String sketch) {
    return expand(sketch, CLOCK + CONSOLE);
  }

  /** For a machine that has only one task. */
  public static String withoutClock(String sketch) {
    return expand(sketch, CONSOLE);
  }

  private static String expand(String sketch, String additions) {
    Sketch expansion = new Sketch();
    String body = "task MAIN\n" + sketch + "\n";
    int modulePart = body.indexOf("\nmodule\n") + 1;
    int split = modulePart > 0 ? modulePart : body.length();
    (body.substring(0, split) + additions + body.substring(split)).lines().forEach(expansion::add);
    expansion.add("module");
    return String.join(" $\n", expansion.lines) + " $\nFINISH M() $\n";
  }

  static Transcript run(String sketch, String... options) {
    return runText(expand(sketch), options);
  }

  static Transcript runText(String text, String... options) {
    String[] words = Stream.concat(Stream.of("run"), Stream.of(options)).toArray(String[]::new);
    return Transcript.of("cimic", text, words);
  }

  private void add(String row) {
    if (!row.matches("module|(task|proc) \\w+")) {
      Stream.of(row.split("\\|"))
          .filter(line -> !line.isBlank())
          .forEach(line -> lines.add(line.strip().replace(" =", " CONST () A ")));
      return;
    }
    if (!unit.isEmpty()) {
      lines.addAll(List.of("TERM " + unit, "END " + unit));
    }
    unit = row.equals("module") ? "" : row.toUpperCase(Locale.ROOT).replace(" ", " MODUL ") + "()";
    if (!unit.isEmpty()) {
      lines.addAll(List.of("BEGIN " + unit, "LINK " + unit));
    }
  }
}
