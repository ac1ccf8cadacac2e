package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** Every cell of the report's tables of operators, conversions and parameters, and every gap. */
class TablesSpec {
  /** A variable of each type, named by a letter that the rows below use. */
  private static final String VARIABLES =
      """
      DECLARE I FIXED INITIAL (2), X FLOAT INITIAL (1.5), D DURATION INITIAL (90 SEC),
        T CLOCK INITIAL (12:0:0), B BIT(3) INITIAL ('110'B1), C CHAR(3) INITIAL ('ABC');
      """;

  private static final List<String> LETTERS = List.of("I", "X", "D", "T", "B", "C");

  /** 3-2: all that is allowed, with a constant of the result's type and value. */
  private static final String OPERATIONS =
      """
      + I = 2; + X = 1.5; + D = 90 SEC; + T = 12:0:0; - I = -2; - X = -1.5; - D = -90 SEC
      NOT B = '001'B1; I ** I = 4; X ** X = 1.8371173070873836; I / I = 1; X / X = 1.
      I * I = 4; X * X = 2.25; D * I = 3 MIN; I * D = 3 MIN
      I + I = 4; X + X = 3.; D + D = 3 MIN; D + T = 12:1:30; T + D = 12:1:30
      I - I = 0; X - X = 0.; D - D = 0 SEC; T - D = 11:58:30; T - T = 0 SEC
      B AND B = '110'B1; B OR B = '110'B1; B EXOR B = '000'B1
      I GT I = '0'B1; X GT X = '0'B1; D GT D = '0'B1; T GT T = '0'B1
      I GE I = '1'B1; X GE X = '1'B1; D GE D = '1'B1; T GE T = '1'B1
      I LE I = '1'B1; X LE X = '1'B1; D LE D = '1'B1; T LE T = '1'B1
      I LT I = '0'B1; X LT X = '0'B1; D LT D = '0'B1; T LT T = '0'B1
      I EQ I = '1'B1; X EQ X = '1'B1; D EQ D = '1'B1; T EQ T = '1'B1; B EQ B = '1'B1; C EQ C = '1'B1
      I NE I = '0'B1; X NE X = '0'B1; D NE D = '0'B1; T NE T = '0'B1; B NE B = '0'B1; C NE C = '0'B1
      B // B = '110110'B1; C // C = 'ABCABC'
      I RBIT B = '1'B1; I LBIT B = '1'B1; B SHIFT I = '000'B1; I CHAR C = 'B'
      """;

  /** 4-2.1: target and source, with what the target then holds. */
  private static final String CONVERSIONS =
      """
      I I = 2; I X = 1; I B = -2; X I = 2.; X X = 1.5; X B = -2.
      B I = '010'B1; B X = '001'B1; B B = '110'B1; C C = 'ABC'; D D = 90 SEC; T T = 12:0:0
      """;

  @ParameterizedTest
  @ValueSource(strings = {"+", "-", "NOT"})
  void monadicOperators(String operator) {
    LETTERS.forEach(operand -> checkOperation(operator + " " + operand));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "**", "*", "/", "+", "-", "AND", "OR", "EXOR", "GT", "GE", "LE", "LT", "EQ", "NE", "//",
        "RBIT", "LBIT", "SHIFT", "CHAR"
      })
  void dyadicOperators(String operator) {
    for (String left : LETTERS) {
      LETTERS.forEach(right -> checkOperation(left + " " + operator + " " + right));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"I", "X", "D", "T", "B", "C"})
  void conversions(String target) {
    for (String source : LETTERS) {
      String assignment = target + " = " + source + ";";
      cell(CONVERSIONS, target + " " + source)
          .ifPresentOrElse(
              result -> assertEqual(assignment, target, result),
              () -> Programs.run(VARIABLES + assignment).expect(1, "cannot be converted"));
    }
  }

  /**
   * 6-2.4.2: a row of its table. By value all give 7; by address 8 comes back, or it is refused.
   */
  @ParameterizedTest
  @CsvSource({
    "N, '', true",
    "V(2), '', true",
    "V, (2), true",
    "7, '', false",
    "K, '', false",
    "W(2), '', false",
    "W, (2), false",
    "N + 0, '', false",
    "+N, '', false",
    "(N), '', false",
    "F, '', false"
  })
  void parameters(String actual, String bounds, boolean passesByAddress) {
    String data =
        """
        DECLARE N FIXED INITIAL (7), V(2) FIXED INITIAL (7), K VAL FIXED IDENTICAL (7),
          W(2) VAL FIXED IDENTICAL (7);
        F: PROCEDURE RETURNS (FIXED) RETURN (N); END;
        """;
    String head = data + "P: PROCEDURE (A) DECLARE A" + bounds;
    String call = " END; CALL P(" + actual + ");";
    assertEquals(
        List.of("7"), Programs.printed(head + " VAL FIXED; CALL SHOW(A" + bounds + ");" + call));
    Transcript byAddress =
        Programs.run(
            head + " FIXED; A" + bounds + " = 8;" + call + "CALL SHOW(" + actual + bounds + ");");
    if (passesByAddress) {
      assertEquals(List.of("8"), Programs.printedIn(byAddress.expect(0)));
    } else {
      byAddress.expect(1, "parameter 1 is passed by address");
    }
  }

  private static void checkOperation(String operation) {
    cell(OPERATIONS, operation)
        .ifPresentOrElse(
            result -> assertEqual("", operation, result),
            () -> Programs.run(VARIABLES + "I = " + operation + ";").expect(1, "does not take"));
  }

  /** EQ needs the same type on both sides, so this checks the type as well as the value. */
  private static void assertEqual(String statements, String expression, String constant) {
    String test = "IF (" + expression + ") EQ (" + constant + ") THEN CALL SHOW(1); FI;";
    Transcript run = Programs.run(VARIABLES + statements + test);
    assertEquals("", run.err());
    assertEquals(List.of("1"), Programs.printedIn(run), expression);
  }

  private static Optional<String> cell(String table, String key) {
    return Arrays.stream(table.split("; |\n"))
        .filter(cell -> cell.startsWith(key + " = "))
        .map(cell -> cell.substring((key + " = ").length()))
        .findFirst();
  }
}
