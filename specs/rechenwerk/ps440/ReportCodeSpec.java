package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;
import rechenwerk.tr440.InstructionSet;

/** Where the report prints generated code, ours is no longer. The lengths are counted in print. */
class ReportCodeSpec {
  private static final Map<String, String> DECLARATIONS =
      Map.of(
          "6.3", "FULL A, B; INDEX I; M:",
          "loops", "INDEX I; SHORT N; [0:199] FULL A; FULL X;",
          "7.4", "INDEX I; SHORT M; FULL X, Y; LONG A, B; PART SELECT P = '2HF';",
          "8.3",
              """
              [0:3] INDEX I; INDEX J; [0:99] FULL X; FULL Y = X[J + 2]; SHORT M; LONG A;
              SHORT SELECT HW2 = [2]; FULL SELECT GW6 = [6];
              PART SELECT P1 = [2] '2HF', P2 = [0] '2HF';
              """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6.3   |  8 | IF A = 0 THEN A := 0; GOTO M ELSE A := 1 FI
          6.3   | 14 | CASE I FROM A := 1, GOTO M, A := 2, I := 1 ESAC
          6.3   |  3 | A :=: B
          loops | 10 | FOR I BY 2 TO N DO A[I] := 0
          loops | 10 | WHILE I <= N DO I +:= A[I] UNTIL I = A[I]
          loops | 14 | FOR I BY 2 DO X := A[I] ++ A[I+2] UNTIL X = 0.0 CONTINUE A[I] := A[I] // X
          7.4   |  6 | A := I * M + B
          7.4   |  6 | X := X + Y + M
          7.4   |  4 | X := M + X + Y
          7.4   |  5 | X := X * Y + A
          7.4   |  6 | P OF X := P OF X + P OF Y
          7.4   |  6 | A := X / Y
          7.4   |  5 | A := A // B ++ B
          7.4   |  4 | IF NOT ARAL AND TKAL THEN GOTO M FI
          7.4   |  5 | IF 0 <= X AND (ML 1, 2 OR MLL 3) THEN GOTO M FI
          7.4   |  6 | IF ODD AND WS 2 AND X >= 0 THEN GOTO M FI
          8.3   |  1 | I[2] := J
          8.3   |  3 | Y := GW6 OF X
          8.3   |  6 | X[I][J + 2] := P1 OF GW6 OF Y
          8.3   |  7 | X[2 * J] := P1 OF FVAL Y
          8.3   |  6 | P1 OF X[Y[I]] := P2 OF RA
          8.3   |  2 | HW2 OF A := HW OF RA
          8.3   |  7 | IVAL LVAL FVAL A := VAL VAL M
          """)
  void aStatementTakesNoMoreInstructions(String section, int printed, String statement) {
    String source =
        "SEGMENT S;" + DECLARATIONS.get(section) + "\n" + statement + ";\nRA := 4711 FINIS";
    long ours = instructions(source).stream().takeWhile(line -> !line.contains("4711")).count();
    assertTrue(ours > 0 && ours <= printed, ours + " instructions");
  }

  private static List<String> instructions(String source) {
    Transcript run = Programs.tool("compile", source).expect(0);
    return run.out()
        .lines()
        .filter(line -> !line.startsWith("--"))
        .filter(
            line ->
                InstructionSet.named(line.replaceFirst("^\\S*\\s*", "").split(" ")[0]).isPresent())
        .toList();
  }
}
