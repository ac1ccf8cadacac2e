package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Specs;

/**
 * Runs the files in {@code rows/}, which are worked out from the pages of the instruction list. A
 * row reads {@code instructions | state before | what changes | cycles}. Nothing else may change.
 *
 * <ul>
 *   <li>A place is a register, a word ({@code 100}), a half word ({@code h101}), an index cell
 *       ({@code i3}) or a word of the Leitblock ({@code l4}). {@link Rig} has the memory's map.
 *   <li>A word is its type and a number ({@code 1:-5}) or its bits ({@code 3'C0C1}), or a
 *       floating-point number ({@code f1.5}). A star before it is the mark. Anything shorter is a
 *       number or bits alone.
 *   <li>F is the address after the instructions, unless the row names another. {@code stop=} gives
 *       the reason of an abnormal stop, and after {@code @} its address if that is not 1000.
 *   <li>The cycles start with those of the fetch phase: 8, and 1 for the arithmetic unit, and 8 for
 *       an operand from memory. A row may leave them out.
 * </ul>
 */
class RowsSpec {
  private static final Path ROWS = Path.of("specs/rechenwerk/tr440/rows");
  private static final Pattern STOP = Pattern.compile("stop=(\\w+)(?:@(\\d+))?");

  private record Row(String name, String program, String before, String after, String cycles) {
    static Row parse(Path file, String line) {
      String[] columns = (line + "|").split("\\|", -1);
      String name = file.getFileName() + ": " + line.replaceAll(" +", " ");
      return new Row(name, columns[0].strip(), columns[1], columns[2], columns[3].strip());
    }

    /** The instruction that the row is about: the one that it starts with. */
    String mnemonic() {
      return program.split(" ")[0];
    }
  }

  /** The state and time when the program had done its work. */
  private record Outcome(Map<String, String> state, long halfCycles) {
    static Outcome of(Rig rig) {
      return new Outcome(rig.state(), rig.processor.halfCycles());
    }
  }

  @TestFactory
  Stream<DynamicTest> rows() throws IOException {
    return allRows().stream()
        .filter(row -> Specs.wants("rechenwerk.tr440.RowsSpec " + row.name))
        .map(row -> DynamicTest.dynamicTest(row.name, () -> check(row)));
  }

  @Test
  void everyInstructionHasARowWithItsTime() throws IOException {
    List<Row> rows = allRows();
    Predicate<Opcode> covered =
        opcode ->
            rows.stream()
                .filter(row -> opcode.privileged() || !row.cycles.isEmpty())
                .anyMatch(row -> row.mnemonic().equals(opcode.name()));
    assertEquals(List.of(), Stream.of(Opcode.values()).filter(covered.negate()).toList());
  }

  private static void check(Row row) {
    Rig rig = new Rig().set(row.before);
    List<Outcome> outcomes = new ArrayList<>();
    rig.processor.trace(
        (address, instruction) -> {
          if (Rig.ends(instruction)) {
            outcomes.add(Outcome.of(rig));
          }
        });
    Stop stop = rig.run(row.program);
    Outcome outcome = outcomes.isEmpty() ? Outcome.of(rig) : outcomes.get(0);

    Rig expected = new Rig().set(row.before);
    expected.processor.set(Register.F, expected.load(Rig.START, row.program));
    expected.set(STOP.matcher(row.after).replaceAll(""));
    checkStop(row, stop);
    assertEquals(only(expected.state(), outcome.state), only(outcome.state, expected.state()));
    if (!row.cycles.isEmpty()) {
      double cycles = Stream.of(row.cycles.split("\\+")).mapToDouble(Double::parseDouble).sum();
      assertEquals(cycles, outcome.halfCycles / 2.0, "cycles");
    }
  }

  private static void checkStop(Row row, Stop stop) {
    Matcher expected = STOP.matcher(row.after);
    if (expected.find()) {
      assertEquals(Stop.Reason.valueOf(expected.group(1)), stop.reason(), stop.message());
      String address = expected.group(2);
      assertEquals(address == null ? Rig.START : Integer.parseInt(address), stop.address());
    } else {
      assertEquals(Stop.Reason.ENDED, stop.reason(), stop.message());
    }
  }

  private static Map<String, String> only(Map<String, String> these, Map<String, String> others) {
    Map<String, String> differing = new TreeMap<>(these);
    differing.entrySet().removeAll(others.entrySet());
    return differing;
  }

  private static List<Row> allRows() throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(ROWS)) {
      for (Path file : files.sorted().toList()) {
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .forEach(line -> rows.add(Row.parse(file, line)));
      }
    }
    return rows;
  }
}
