package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floating point against BigDecimal, and constants against the format on page 24. */
class FloatingSpec {
  private static final BigDecimal SIXTEEN = BigDecimal.valueOf(16);
  private static final BigDecimal SIXTEENTH = new BigDecimal("0.0625");

  /** So many digits that no quotient of two machine numbers is mistaken for a tie. */
  private static final MathContext QUOTIENT = new MathContext(400);

  /** A number by its parts, which need not be normalised. */
  record Sample(boolean negative, long high, long low, int exponent) {
    BigDecimal single() {
      return scaled(BigDecimal.valueOf(high), 38);
    }

    BigDecimal pair() {
      return scaled(BigDecimal.valueOf(high).multiply(power(46)).add(BigDecimal.valueOf(low)), 84);
    }

    long highWord() {
      long fraction = negative ? ~high : high;
      return Word.of(0, fraction << 8 | (exponent < 0 ? 255 + exponent : exponent));
    }

    long lowWord() {
      return Word.of(1, negative ? ~low : low);
    }

    private BigDecimal scaled(BigDecimal whole, int digits) {
      return (negative ? whole.negate() : whole).multiply(power(4 * exponent - digits));
    }
  }

  @Property(seed = "440", tries = 300)
  void singleResultsAreRoundedOnce(
      @ForAll("samples") Sample first, @ForAll("samples") Sample second) {
    Map<String, BinaryOperator<BigDecimal>> models = new TreeMap<>();
    models.put("GA", BigDecimal::add);
    models.put("GSB", BigDecimal::subtract);
    models.put("GML", BigDecimal::multiply);
    if (second.high != 0) {
      models.put("GDV", (dividend, divisor) -> dividend.divide(divisor, QUOTIENT));
    }
    models.forEach(
        (mnemonic, model) -> {
          BigDecimal exact = model.apply(first.single(), second.single());
          long result = run(mnemonic, first, second).high();
          assertValue(rounded(exact, 38), valueOf(result));
          assertTrue(exact.signum() == 0 || Math.abs(Real.fractionOf(result)) >= 1L << 34);
        });
  }

  @Property(seed = "440", tries = 300)
  void doubleResultsAreRoundedOnce(
      @ForAll("samples") Sample first, @ForAll("samples") Sample second) {
    BigDecimal sum = first.pair().add(second.pair());
    BigDecimal product = first.pair().multiply(second.pair());
    assertValue(rounded(sum, 84), valueOf(run("DA", first, second)));
    assertValue(rounded(product, 84), valueOf(run("DML", first, second)));
    assertValue(first.single().multiply(second.single()), valueOf(run("MLD", first, second)));
  }

  @Property(seed = "440", tries = 300)
  void comparisonsGoByValue(@ForAll("samples") Sample first, @ForAll("samples") Sample second) {
    assertEquals(
        first.single().compareTo(second.single()),
        Order.compare(first.highWord(), second.highWord()));
  }

  @Property(seed = "440", tries = 300)
  void constantsAreTheNearestNumbers(@ForAll long digits, @ForAll byte scale)
      throws OperandException {
    BigDecimal value = BigDecimal.valueOf(digits, scale);
    assertValue(rounded(value, 38), valueOf(Floating.single(value)));
    assertValue(rounded(value, 84), valueOf(Floating.pair(value)));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 040000000001, 000000000000",
    "-1, FBFFFFFFFF01, FFFFFFFFFFFF",
    "0.5, 200000000000, 000000000000",
    "0.03125, 2000000000FE, 000000000000",
    "1E2, 190000000002, 000000000000",
    "0.1, 066666666600, 19999999999A",
    "0E999999999, 000000000080, 000000000000"
  })
  void constantsHaveTheseBits(BigDecimal value, String high, String low) throws OperandException {
    Floating.Pair expected =
        new Floating.Pair(Long.parseLong(high, 16), Word.of(1, Long.parseLong(low, 16)));
    assertEquals(expected, Floating.pair(value));
    assertEquals(expected.high(), Floating.single(value));
  }

  /** The PS440 report gives the range in 3.3.1: 16^-128 to just under 16^127. */
  @ParameterizedTest
  @CsvSource({"7.4584E-155, 7.4583E-155", "8.3798E152, 8.3799E152", "-1E152, -1E999999999"})
  void theRangeEndsBetween(BigDecimal inside, BigDecimal outside) throws OperandException {
    assertValue(rounded(inside, 38), valueOf(Floating.single(inside)));
    assertThrows(OperandException.class, () -> Floating.single(outside));
    assertThrows(OperandException.class, () -> Floating.pair(outside));
  }

  /** Exponents that are often close, and never leave the range in one operation. */
  @Provide
  Arbitrary<Sample> samples() {
    return Combinators.combine(
            Arbitraries.of(false, true),
            Arbitraries.longs().between(0, (1L << 38) - 1),
            Arbitraries.longs().between(0, (1L << 46) - 1),
            Arbitraries.oneOf(
                Arbitraries.integers().between(-2, 2), Arbitraries.integers().between(-40, 40)))
        .as(Sample::new);
  }

  private static Floating.Pair run(String mnemonic, Sample first, Sample second) {
    Rig rig = new Rig();
    rig.processor.set(Register.A, first.highWord());
    rig.processor.set(Register.Q, first.lowWord());
    rig.memory.load(100, Word.stored(second.highWord()));
    rig.memory.load(102, Word.stored(second.lowWord()));
    assertEquals(Stop.Reason.ENDED, rig.run(mnemonic + " 100").reason());
    return new Floating.Pair(rig.get(Register.A), rig.get(Register.Q));
  }

  private static BigDecimal valueOf(long word) {
    return partsOf(word, 0).single();
  }

  private static BigDecimal valueOf(Floating.Pair pair) {
    return partsOf(pair.high(), pair.low()).pair();
  }

  private static Sample partsOf(long high, long low) {
    boolean negative = Word.isNegative(high);
    long fraction = Word.bits(negative ? ~high : high) >> 8;
    int exponent = (byte) high < 0 ? (byte) high + 1 : (byte) high;
    return new Sample(negative, fraction, Word.bits(negative ? ~low : low), exponent);
  }

  /** The nearest number whose fraction, from a sixteenth to one, has so many binary digits. */
  private static BigDecimal rounded(BigDecimal exact, int digits) {
    BigDecimal fraction = exact;
    int exponent = 0;
    for (; fraction.abs().compareTo(BigDecimal.ONE) >= 0; exponent++) {
      fraction = fraction.multiply(SIXTEENTH);
    }
    for (; fraction.signum() != 0 && fraction.abs().compareTo(SIXTEENTH) < 0; exponent--) {
      fraction = fraction.multiply(SIXTEEN);
    }
    BigDecimal whole = fraction.multiply(power(digits)).setScale(0, RoundingMode.HALF_UP);
    return whole.multiply(power(4 * exponent - digits));
  }

  private static BigDecimal power(int exponent) {
    return new BigDecimal(exponent < 0 ? "0.5" : "2").pow(Math.abs(exponent));
  }

  private static void assertValue(BigDecimal expected, BigDecimal actual) {
    assertEquals(0, expected.compareTo(actual), () -> expected + " is not " + actual);
  }
}
