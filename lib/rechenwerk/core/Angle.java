package rechenwerk.core;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An angle as whole quarter turns, counted modulo four, and a rest of at most an eighth. */
record Angle(int quarters, Wide rest) {
  static final Wide QUARTER_TURN = new Wide(1.5707963267948966, 6.123233995736766e-17);

  /** What {@link #QUARTER_TURN} lacks of half of pi. */
  private static final double THIRD_PART = -1.4973849048591698e-33;

  /** Up to here the three parts leave enough digits in the rest. */
  private static final double MODERATE = 1e9;

  /** Half of pi, with enough digits for the largest double. */
  private static final String EXACT_QUARTER_TURN =
      "1.5707963267948966192313216916397514420985846996875529104874722961539082"
          + "031431044993140174126710585339910740432566411533235469223047752911158626"
          + "797040642405587251420513509692605527798223114744774651909822144054878329"
          + "667230642378241168933915826356009545728242834617301743052271633241066968"
          + "036301245706368622935033031577940874407604604814146270458576821839462951";

  private static final int QUARTERS = 4;

  static Angle of(double radians) {
    if (Math.abs(radians) > MODERATE) {
      return of(new BigDecimal(radians));
    }
    Wide count = Wide.of(Math.rint(radians / QUARTER_TURN.high()));
    Wide rest = Wide.of(radians);
    for (double part : new double[] {QUARTER_TURN.high(), QUARTER_TURN.low(), THIRD_PART}) {
      rest = rest.minus(count.times(Wide.of(part)));
    }
    return new Angle(Math.floorMod((int) count.high(), QUARTERS), rest);
  }

  private static Angle of(BigDecimal radians) {
    BigDecimal quarterTurn = new BigDecimal(EXACT_QUARTER_TURN);
    BigDecimal count = radians.divide(quarterTurn, 0, RoundingMode.HALF_EVEN);
    BigDecimal rest = radians.subtract(count.multiply(quarterTurn));
    double high = rest.doubleValue();
    double low = rest.subtract(new BigDecimal(high)).doubleValue();
    int quarters = Math.floorMod(count.toBigInteger().intValue(), QUARTERS);
    return new Angle(quarters, new Wide(high, low));
  }

  Angle plusQuarter() {
    return new Angle((quarters + 1) % QUARTERS, rest);
  }
}
