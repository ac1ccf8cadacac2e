package rechenwerk.cimic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Pacer;

/** What a run shows of itself: its pace, its account and its timeline. */
class RunSpec {
  private static final String TICKING =
      "ALL DUR =1SEC | ACTIVATE TASK MODUL T()\ntask T\nLOAD INT =1";

  @Test
  void theGroupsOfAFormatNestUpToTheLimit() {
    Sketch.run(nestedGroups(200)).expect(0);
    Sketch.run(nestedGroups(201)).expect(1, "groups are nested more than 200 deep");
  }

  private static String nestedGroups(int depth) {
    String groups = "GROUP 1 | ".repeat(depth) + "ITEM 1 X | " + "ENDGROUP | ".repeat(depth);
    return "FORMAT F() | " + groups + "ENDFORMAT";
  }

  @Test
  void realTimeAsksTheHostToWaitBeforeEachOutput() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Map<Long, Long> linesBefore = new TreeMap<>();
    Pacer pacer =
        time -> linesBefore.put(time, out.toString(StandardCharsets.UTF_8).lines().count());
    String text = Sketch.expand("FIR | AT CLO =8:0:5 | RESUME | FIR");
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    new Host(new MemoryWorkspace(), in, out, out, Budget.CELL, pacer, Optional::empty)
        .run(new CimicTool(), List.of("run", "-", "--start", "8:00:00", "--realtime"));
    assertEquals(0, linesBefore.get(0L));
    assertEquals(1, linesBefore.get(5_000_000L));
  }

  /** MAIN has three instructions, and T two in each of 3,600 seconds. */
  @Test
  void idleTimeCostsNoInstructions() {
    Sketch.run(TICKING, "--until", "1h", "--time")
        .expect(0, "7,203 instructions; busy for 0:00:00.014406 of 1:00:00.000000");
  }

  @ParameterizedTest
  @CsvSource({"90s, 0:01:30.0", "1HRS 30 MIN, 1:30:00.0", "0.5sec, 0:00:00.5", "1d, 24:00:00.0"})
  void untilTakesADuration(String until, String length) {
    Sketch.run(TICKING, "--until", until, "--time").expect(0, " of " + length);
  }

  @Test
  void untilTakesTheNextSuchClock() {
    Sketch.run(TICKING, "--start", "23:59", "--until", "0:00:30", "--time")
        .expect(0, " of 0:01:30.0");
  }

  @ParameterizedTest
  @CsvSource({"--until, 5", "--until, 0s", "--until, 24:00:00", "--start, noon"})
  void aWrongTimeIsWrongUsage(String option, String value) {
    Sketch.run(TICKING, option, value).expect(2, option + " takes a clock such as 8:30:00");
  }

  @Test
  void aTimelineOfADayIsSmallAndToScale() {
    String picture = Sketch.run(TICKING, "--until", "1d", "--timeline", "-").expect(0).out();
    assertTrue(picture.length() < 10_000, picture);
    assertTrue(picture.contains(">86,400×, 100% of work<"), picture);
    assertTrue(picture.contains(">12:00:00<"), picture);
  }

  /** MAIN has 33 instructions and each of the others one. */
  @Test
  void rowsThatAreLeftOutStillCountAsWork() {
    List<String> names = IntStream.range(0, 32).mapToObj(number -> "T" + number).toList();
    StringBuilder sketch = new StringBuilder();
    names.forEach(name -> sketch.append("ACTIVATE TASK MODUL " + name + "()\n"));
    names.forEach(name -> sketch.append("task " + name + "\n"));
    String picture = Sketch.run(sketch.toString(), "--timeline", "-").expect(0).out();
    assertTrue(picture.contains(">1×, 51% of work<"), picture);
    assertTrue(picture.contains("Rows left out: 9."), picture);
  }

  /** MAIN runs for 4 µs, is suspended for a minute, and runs into a signal. */
  @Test
  void aFailedRunStillHasItsTimeline() {
    String sketch = "AFTER DUR =1MIN | RESUME | LOAD INT =1 | DIV INT =0";
    String picture = Sketch.run(sketch, "--timeline", "-").expect(1).out();
    assertEquals(List.of("16", "3", "16"), barsOfFirstRow(picture));
    assertTrue(picture.contains(">0:01:00<"), picture);
  }

  @Test
  void aTimelineShowsTheStateInWhichATaskIsLeft() {
    String picture = Sketch.run("SUSPEND", "--timeline", "-").expect(0).out();
    assertEquals(List.of("16", "3"), barsOfFirstRow(picture));
  }

  /** MAIN is suspended when its start falls due, and T dormant when its continuation does. */
  @Test
  void theTraceShowsSchedulesThatComeToNothing() {
    String sketch =
        "AFTER DUR =1SEC | ACTIVATE TASK MODUL MAIN() | AFTER DUR =2SEC | CONTINUE TASK MODUL T()"
            + " | AFTER DUR =3SEC | RESUME\ntask T";
    List<String> lost =
        Sketch.run(sketch, "--trace").err().lines().filter(line -> line.endsWith("lost")).toList();
    assertEquals(
        List.of(
            "0:00:01.000004  scheduled ACTIVATE MAIN finds it suspended, and is lost",
            "0:00:02.000008  scheduled CONTINUE T finds it dormant, and is lost"),
        lost);
  }

  /** The thickness of each bar: 16 for running, 3 for suspended. */
  private static List<String> barsOfFirstRow(String picture) {
    return Pattern.compile(",24\" fill=\"none\" stroke=\"#\\w+\" stroke-width=\"(\\d+)\"")
        .matcher(picture)
        .results()
        .map(bar -> bar.group(1))
        .toList();
  }

  @Test
  void aTextSurvivesItsSpelling() {
    String text = "a_ #1#'(ß)$!𝄞";
    String load = "LOAD CHAR(13) =" + CimicLine.text(text);
    assertEquals(text + "\n", Sketch.run(load + " | FTEXT").expect(0).out());
  }
}
