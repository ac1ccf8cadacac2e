package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Beside {@code StrictMath}, which is itself wrong by less than one unit in the last place. */
class ElementarySpec {
  private static final int TRIES = 3_000;

  private final Random random = new Random(440);

  @Test
  void eachFunctionIsWithinTheLastPlaceOverAllDoubles() {
    for (double number : arguments()) {
      assertNear("sin", number, StrictMath::sin, Elementary::sin);
      assertNear("cos", number, StrictMath::cos, Elementary::cos);
      assertNear("tan", number, StrictMath::tan, Elementary::tan);
      assertNear("atan", number, StrictMath::atan, Elementary::atan);
      assertNear("ln", number, StrictMath::log, Elementary::ln);
      assertNear("exp", number, StrictMath::exp, Elementary::exp);
      for (double other : List.of(0.0, 0.5, -3.0, 2.0, 1.0001, -1.0, 1e300)) {
        assertNear(
            "power " + other + " of",
            number,
            base -> StrictMath.pow(base, other),
            base -> Elementary.pow(base, other));
        assertNear(
            other + " to the",
            number,
            exponent -> StrictMath.pow(other, exponent),
            exponent -> Elementary.pow(other, exponent));
      }
    }
  }

  @Test
  void whatIsExactStaysExact() {
    for (int base = 2; base < 30; base++) {
      for (int exponent = 1; exponent <= 10; exponent++) {
        double power = BigInteger.valueOf(base).pow(exponent).doubleValue();
        assertEquals(power, Elementary.pow(base, exponent));
      }
      assertEquals(base, Elementary.pow(base * base, 0.5));
    }
    assertEquals(Math.E, Elementary.exp(1));
    assertEquals(Math.PI / 4, Elementary.atan(1));
    assertEquals(0, Elementary.ln(1));
    assertEquals(1, Elementary.cos(0));
  }

  private List<Double> arguments() {
    List<Double> numbers =
        new ArrayList<>(List.of(0.0, 1.0, -1.0, 709.7, -745.0, Double.MIN_VALUE, Double.MAX_VALUE));
    for (int index = 0; index < TRIES; index++) {
      numbers.add(random.nextDouble(-20, 20));
      numbers.add(random.nextInt(1_000_000) * Math.PI / 2);
      numbers.add(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1070, 1024)));
    }
    return numbers;
  }

  private static void assertNear(
      String name, double argument, DoubleUnaryOperator peer, DoubleUnaryOperator ours) {
    double expected = peer.applyAsDouble(argument);
    double allowed = Double.isFinite(expected) ? Math.ulp(expected) : 0;
    assertEquals(expected, ours.applyAsDouble(argument), allowed, () -> name + " " + argument);
  }
}
