package rechenwerk.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scales of a plot. */
class AxisSpec {
  @ParameterizedTest
  @CsvSource({"0, 1, 1", "5, 1, 5", "6, 2, 3", "100, 20, 5", "101, 50, 3", "7073, 2000, 4"})
  void reachesTheValueInRoundSteps(long value, long step, int marks) {
    assertEquals(new Axis(step, marks), Axis.reaching(value));
  }

  @Test
  void placesAValueInProportion() {
    assertEquals(75, new Axis(20, 4).offsetOf(30, 200));
  }
}
