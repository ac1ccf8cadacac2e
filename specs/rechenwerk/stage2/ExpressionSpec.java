package rechenwerk.stage2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import rechenwerk.Transcript;

/** Arithmetic against Java's, on trees that are printed with as few parentheses as possible. */
class ExpressionSpec {
  private static final String DECK = "$?$!0 (+-*/)\n? EQU ?$\n!F3$\n$\nC ?$\n!14$\n$$\nN EQU -7$\n";

  /** An expression and its value. Its rank is 1 for a sum, 2 for a product, 3 for an operand. */
  record Term(String text, int rank, long value) {
    Term combine(char operator, Term right) {
      if (operator == '/' && right.value == 0) {
        return this;
      }
      int outer = operator == '+' || operator == '-' ? 1 : 2;
      long result =
          switch (operator) {
            case '+' -> value + right.value;
            case '-' -> value - right.value;
            case '*' -> value * right.value;
            default -> value / right.value;
          };
      return new Term(within(outer) + operator + right.within(outer + 1), outer, result);
    }

    private String within(int needed) {
      return rank >= needed ? text : "(" + text + ")";
    }
  }

  @Property(seed = "6600", tries = 500)
  void agreesWithJava(@ForAll("terms") Term term) {
    assertEquals(
        term.value() + "\n", Transcript.of("stage2", DECK + "C " + term.text()).expect(0).out());
  }

  /** At most sixteen operands below 13, so that no product overflows. */
  @Provide
  Arbitrary<Term> terms() {
    Arbitrary<Term> operands =
        Arbitraries.oneOf(
            Arbitraries.integers()
                .between(0, 12)
                .map(number -> new Term(number.toString(), 3, number)),
            Arbitraries.of(new Term("N", 3, -7), new Term("UNKNOWN", 3, 0), new Term("-3", 1, -3)));
    return Arbitraries.recursive(
        () -> operands,
        smaller ->
            Combinators.combine(smaller, Arbitraries.of('+', '-', '*', '/'), smaller)
                .as(Term::combine),
        1,
        4);
  }
}
