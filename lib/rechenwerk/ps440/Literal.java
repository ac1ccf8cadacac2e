package rechenwerk.ps440;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** A value as it was written (I 3.1.8). What bits it stands for depends on its size. */
sealed interface Literal {
  record Whole(BigInteger number) implements Literal {}

  record Real(BigDecimal number) implements Literal {}

  /**
   * Bits such as {@code '2H.AFFE'}.
   *
   * @param type the type bits (Typenkennung), 0 to 3
   * @param width how many bits were written
   */
  record Bits(int type, boolean leftAligned, BigInteger bits, int width) implements Literal {}

  /** A string, in Zentralcode. */
  record Text(List<Integer> octads) implements Literal {}
}
