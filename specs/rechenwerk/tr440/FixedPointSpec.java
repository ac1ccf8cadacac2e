package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Fixed-point arithmetic and shifts against BigInteger. */
class FixedPointSpec {
  private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(46);
  private static final int OPERAND = 100;

  @Property(seed = "440", tries = 500)
  void sumsAreExactOrRaiseTheAlarm(@ForAll("numbers") long first, @ForAll("numbers") long second) {
    Rig rig = rig(first, 0, second);
    boolean alarm = raisesAlarm(rig, "A 100");
    assertEquals(big(first + second), valueOf(rig, Register.A));
    assertEquals(big(first + second).abs().compareTo(UNIT) >= 0, alarm);
    assertEquals(first + second < 0, Word.isNegative(rig.get(Register.A)));
  }

  @Property(seed = "440", tries = 500)
  void productsFillBothWords(@ForAll("numbers") long first, @ForAll("numbers") long second) {
    Rig rig = rig(first, 0, second);
    assertFalse(raisesAlarm(rig, "ML 100"));
    assertPair(big(first).multiply(big(second)), rig);
  }

  @Property(seed = "440", tries = 500)
  void longSumsTakeAnySigns(
      @ForAll("numbers") long high, @ForAll("numbers") long low, @ForAll("numbers") long operand) {
    Rig rig = rig(high, low, operand);
    BigInteger difference = pair(high, low).subtract(big(operand));
    assertEquals(difference.abs().bitLength() > 92, raisesAlarm(rig, "SBQ 100"));
    assertPair(difference, rig);
  }

  @Property(seed = "440", tries = 1000)
  void quotientsAreCutOffTowardZero(
      @ForAll("numbers") long high, @ForAll("numbers") long low, @ForAll("numbers") long divisor) {
    Rig rig = rig(high, low, divisor);
    boolean fits = pair(high, low).abs().compareTo(big(divisor).abs().multiply(UNIT)) < 0;
    assertEquals(!fits, raisesAlarm(rig, "DVD 100"));
    if (fits) {
      assertEquals(pair(high, low).divide(big(divisor)), valueOf(rig, Register.A));
      assertEquals(pair(high, low).remainder(big(divisor)), valueOf(rig, Register.Q));
    }
  }

  @Property(seed = "440", tries = 500)
  void halfProductsAreExactOrRaiseTheAlarm(
      @ForAll("numbers") long first, @ForAll @IntRange(min = -4194303, max = 4194303) int second) {
    Rig rig = rig(first, 0, second);
    BigInteger product = big(first).multiply(big(second));
    boolean fits = product.abs().compareTo(UNIT) < 0;
    assertEquals(!fits, raisesAlarm(rig, "M2 101"));
    if (fits) {
      assertEquals(product, valueOf(rig, Register.A));
    }
  }

  @Property(seed = "440", tries = 500)
  void longShiftsMultiplyAndDivide(
      @ForAll("numbers") long high,
      @ForAll("numbers") long low,
      @ForAll @IntRange(max = 127) int places) {
    BigInteger power = BigInteger.TWO.pow(places);
    Rig right = rig(high, low, 0);
    assertFalse(raisesAlarm(right, "SH Z " + places));
    assertEquals(pair(high, low).divide(power), pairIn(right));

    Rig left = rig(high, low, 0);
    BigInteger product = pair(high, low).multiply(power);
    boolean fits = product.abs().bitLength() <= 92;
    assertEquals(!fits, raisesAlarm(left, "SH ZL " + places));
    if (fits) {
      assertPair(product, left);
    }
  }

  @Property(seed = "440", tries = 500)
  void longCircularShiftsRotate96Bits(
      @ForAll long high, @ForAll long low, @ForAll @IntRange(max = 96) int places) {
    Rig rig = new Rig().set("A=3'" + Word.hex(high) + " Q=1'" + Word.hex(low));
    String bits = binary(high) + binary(low);
    assertFalse(raisesAlarm(rig, "SH ZLK " + places));
    assertEquals(
        bits.substring(places) + bits.substring(0, places),
        binary(rig.get(Register.A)) + binary(rig.get(Register.Q)));
    assertFalse(raisesAlarm(rig, "SH ZK " + places));
    assertEquals(bits, binary(rig.get(Register.A)) + binary(rig.get(Register.Q)));
  }

  /** Numbers of every length, and often the largest ones. */
  @Provide
  Arbitrary<Long> numbers() {
    return Arbitraries.oneOf(Arbitraries.just(46), Arbitraries.integers().between(0, 46))
        .map(digits -> (1L << digits) - 1)
        .flatMap(limit -> Arbitraries.longs().between(-limit, limit));
  }

  private static Rig rig(long high, long low, long operand) {
    return new Rig().set("A=1:" + high + " Q=1:" + low + " " + OPERAND + "=1:" + operand);
  }

  private static boolean raisesAlarm(Rig rig, String instruction) {
    Stop.Reason reason = rig.run(instruction).reason();
    assertTrue(reason == Stop.Reason.ENDED || reason == Stop.Reason.ARITHMETIC_ALARM);
    return reason != Stop.Reason.ENDED;
  }

  private static void assertPair(BigInteger expected, Rig rig) {
    assertEquals(expected, pairIn(rig));
    assertEquals(expected.signum() < 0, Word.isNegative(rig.get(Register.A)));
    assertEquals(expected.signum() < 0, Word.isNegative(rig.get(Register.Q)));
  }

  private static BigInteger pairIn(Rig rig) {
    return valueOf(rig, Register.A).multiply(UNIT).add(valueOf(rig, Register.Q));
  }

  private static BigInteger valueOf(Rig rig, Register register) {
    BigInteger bits = new BigInteger(binary(rig.get(register)), 2);
    return bits.testBit(47) ? bits.subtract(big((1L << 48) - 1)) : bits;
  }

  private static String binary(long word) {
    return Long.toBinaryString(word | Long.MIN_VALUE).substring(16);
  }

  private static BigInteger pair(long high, long low) {
    return big(high).multiply(UNIT).add(big(low));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
