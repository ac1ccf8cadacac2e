package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The subroutine for {@code //} in double length gives the 24 digits of I 3.3.1. */
class LongDivisionSpec {
  private static final BigDecimal TOLERANCE = new BigDecimal("2E-24");

  @Property(tries = 60, seed = "84")
  void theQuotientIsRightTo24Digits(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal dividend = number(random);
    BigDecimal divisor = number(random);
    String quotient = constant(dividend) + " // " + constant(divisor);
    List<String> words = Programs.shown("LONG Q := " + quotient + "; SHOW GW OF Q; SHOW Q");
    BigDecimal exact = dividend.divide(divisor, MathContext.DECIMAL128);
    BigDecimal error = value(words).subtract(exact).divide(exact, MathContext.DECIMAL32).abs();
    assertTrue(error.compareTo(TOLERANCE) < 0, quotient + " is off by " + error);
  }

  /** A whole number that 84 bits hold exactly. */
  private static BigDecimal number(Random random) {
    BigDecimal magnitude =
        new BigDecimal(new BigInteger(1 + random.nextInt(80), random)).add(BigDecimal.ONE);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  private static String constant(BigDecimal number) {
    return "(" + (number.signum() < 0 ? "-" : "") + "LONG " + number.abs().toPlainString() + ".0)";
  }

  /** The value of a pair of words, by the word formats of the instruction list. */
  private static BigDecimal value(List<String> words) {
    long high = Long.parseLong(words.get(0).substring(2), 16);
    BigInteger fraction =
        BigInteger.valueOf(onesComplement(high >> 8, 40))
            .shiftLeft(46)
            .add(new BigInteger(words.get(1)));
    int binaryExponent = 4 * (int) onesComplement(high & 0xFF, 8) - 84;
    BigDecimal scale =
        BigDecimal.valueOf(binaryExponent < 0 ? 0.5 : 2).pow(Math.abs(binaryExponent));
    return new BigDecimal(fraction).multiply(scale);
  }

  private static long onesComplement(long bits, int width) {
    return bits >> width - 1 == 0 ? bits : bits - ((1L << width) - 1);
  }
}
