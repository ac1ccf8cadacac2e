package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The registers that I 8.4 and II 8 promise to leave alone. */
class RegisterPromiseSpec {
  private static final String DECLARATIONS =
      """
      RECORD 20 FULL F; RECORD 20 FULL DATA FAR; RECORD 8 LONG L;
      RECORD 9 SHORT S; RECORD 9 INDEX X;
      INDEX I := 2, J := 1, THERE := REF NEXT; SHORT P := REF F, N := 2; FULL K := 2; FULL E = F[I];
      F := F[2] := FAR := 0; PART SELECT BITS = '2HFFFFFFFFFF0F'; RECORD 10 FULL SEEN;
      PROC NOTHING IS; PROCSFB QUICK IS; SHORT WHO := REF NOTHING;
      RA := 11; RQ := 12; RD := 13; RH := 14; BB := 15;
      """;
  private static final String INSPECTION =
      """
      ; NEXT: */C SEEN, CQ SEEN+2, CD SEEN+4, CH SEEN+6, R B B, C SEEN+8/*;
      FOR I BY 2 TO 8 DO SHOW SEEN[I]
      """;
  private static final List<String> REGISTERS = List.of("RA", "RQ", "RD", "RH", "BB");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # II 8 a and e: addressing
          FAR := RQ                             |
          F[5000 - 4998] := RA                  |
          F[I + N + K] := RD                    | BB
          FAR[20 * K - 19 * N] := RH            | BB
          F[S[I + J] + 3 * I - K]     := RQ     | BB
          E := RQ                               | BB
          FVAL (P + 2) := RA                    | BB
          RA := BITS OF F                       | RA RQ
          # I 8.4 (1) and II 8 b: jumps and calls
          NOTHING                               |
          CALL WHO                              |
          QUICK                                 | BB
          GOTO NEXT                             |
          GOTO THERE                            |
          # II 8 c: transports
          RA := F                               | RA
          RQ := FAR                             | RQ
          RD := 7                               | RD
          RH := ''TEXT''                        | RH
          RAQ := L                              | RA RQ
          RA := S                               | RA
          BB := I                               | BB
          L := RAQ                              |
          X := BB                               |
          S := RA                               |
          RQ := I                               | RQ BB
          RD := X[J]                            | RD BB
          # I 8.4 (3): index cells
          X := I                                | BB
          X +:= I                               | BB
          X -:= I                               | BB
          X := 65535                            | BB
          X +:= 65535                           | BB
          X -:= 3                               | BB
          X[I + J] := X[N + J]                  | BB
          X[I + J] +:= X[J]                     | BB
          # II 8 c: swaps
          RQ :=: RH                             | RQ RH
          RD :=: F                              | RD
          X :=: I                               | BB
          X[J] :=: X[I + J]                     | BB
          # I 8.4 (4) and II 8 d: conditions
          IF RA < RH AND RH >= RA THEN FI       |
          IF RA = 0 OR 0 < BB THEN FI           |
          IF TK 1 RQ AND BIT 48 RD THEN FI      |
          IF TK 1 F AND NOT BIT 48 S THEN FI    |
          IF NOT TK 1 K THEN FI                 |
          IF TK 1 I AND BIT 48 J THEN FI        |
          IF ODD AND BODD OR ARAL OR ML 1 THEN FI |
          """)
  void aStatementChangesNoOtherRegisters(String statement, String changed) {
    List<String> words = Programs.shown(DECLARATIONS + statement + INSPECTION);
    for (int index = 0; index < REGISTERS.size(); index++) {
      if (changed == null || !changed.contains(REGISTERS.get(index))) {
        assertEquals(Integer.toString(11 + index), words.get(index), REGISTERS.get(index));
      }
    }
  }

  @Test
  void anAssignmentToAHalfWordLeavesRaShortened() {
    assertEquals(List.of("5"), Programs.shown("SHORT S; RA := '1H7000005'; S := RA; SHOW RA"));
  }
}
