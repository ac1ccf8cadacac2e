package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Svg.Point;

/** The step curves of {@code --plot}. */
class PlotSpec {
  private final MemoryWorkspace files = new MemoryWorkspace();

  @Test
  void anOutputKeepsItsValueUntilTheNextIsSent() {
    String statements =
        """
        MOVE (0) TO HEATER; AFTER 38 SEC RESUME; MOVE (50) TO HEATER; AFTER 19 SEC RESUME;
        MOVE (10) TO HEATER; AFTER 18 SEC RESUME;
        """;
    Bench.run(files, statements, "", "--plot", "plot.svg").expect(0);
    // 76 seconds are 600 pixels from 76 on, and 50 units are 110 pixels up from 144.
    String corners = "\"76,144 376,144 376,34 526,34 526,122 676,122\"";
    String plot = Bench.read(files, "plot.svg");
    for (String part : List.of(corners, ">HEATER, as sent<", ">50<", ">0:01:00<")) {
      assertTrue(plot.contains(part), plot);
    }
  }

  @Test
  void aRunThatExhaustsItsStepsStillLeavesItsLogAndPlot() {
    String endless = "AGAIN: MOVE (1) TO VALVE; AFTER 1 HRS RESUME; GOTO AGAIN;";
    Bench.run(files, endless, "", "--plot", "plot.svg", "--log", "log", "--max-steps", "100000")
        .expect(1, "budget");
    assertTrue(Bench.read(files, "log").contains("\n25:00:00.000 VALVE <- 1\n"));
    assertTrue(Bench.read(files, "plot.svg").contains("VALVE, as sent"));
  }

  @Test
  void theLogDoesNotReplaceThePlantScript() {
    Bench.write(files, Bench.PLANT, "PLANT 1\n");
    Bench.run(files, ";", "", "--plant", Bench.PLANT, "--log", Bench.PLANT)
        .expect(1, "it is the plant script");
    assertEquals("PLANT 1\n", Bench.read(files, Bench.PLANT));
  }

  @Test
  void aLongCurveStaysSmallAndKeepsASingleSpike() {
    StepCurve curve = new StepCurve();
    for (int time = 0; time < 1_000_000; time++) {
      curve.add(time, time == 777_777 ? 90 : time % 2);
    }
    List<Point> corners =
        curve.corners(1_000_000, (time, value) -> new Point((int) (time / 10_000), value));
    assertTrue(corners.size() < 1000, () -> corners.size() + " corners");
    assertTrue(corners.contains(new Point(77, 90)));
  }
}
