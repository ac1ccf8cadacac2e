package rechenwerk.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every kind of line in the report's test program (appendix III) against its instructions in
 * appendix IV. A statement that we drop has a minus, and one that we add a plus; the book's page on
 * the faults gives the reasons. The names are ours.
 */
class MincalAppendixSpec {
  private static final String PRODUCT_CHECK =
      """
      -4=*SBC,@,PRK; 4=*STR,@,'46; +4=*SBA,@,PRK; -BNP,'05,,Z1; +2<*BZ,'04,,Z1;
      -2=*WTC,'00,'0A0D; +2=*WTC,'01,'0A0D; -28=*WTA,'00,ER1; +28=*WTA,'01,ER1; JPA,,ENDE;
      Z1:4=*LDR,@,'46; -ORR,'03,'05;
      """;

  private static final String HEAD =
      """
      START P() $
      SPACE INT LOCAL N() $
      SPACE REAL LOCAL R(6*REAL) $
      SPACE REAL CONST K() A 11.$
      LOC     L() $
      """;

  private static final String HEAD_CODE =
      """
      O,'4000; CSL,@,P; P:SBCD,@,P; -PRK:4*Q,'00007FFF; +PRK:4*H,'FFFF8000;
      +ER1:28*T,"overflowbeyondsixteenbits"; N:2*V; R:24*V; K:G,11.; L:NOP;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SPACE INT CONST E() E REAL     | E:2*D,4;
          SPACE INT CONST I() A 2        | I:2*D,2;
          LINE    3                      | /LINE3;
          BEGIN TASK MODUL T() $ LEVEL 1 $ END TASK MODUL T() | NOP; NOP;
          LINK TASK MODUL T() $ TERM TASK MODUL T()           | NOP; NOP;
          LOAD REAL CONST K() A 11.      | LDAG,@,K;
          LOAD INT CONST I() A 2         | LDCD,@,2;
          LOAD INT LOCAL N()             | LDAD,@,N;
          LOAD REAL LOCAL R(2*REAL)      | LDCD,'42,8; LDAG,@,R,'42;
          LOAD REAL LOCAL R(-1*REAL)+    | LDCD,'42,-4; 2=*ADR,'42,'40; LDAG,@,R,'42;
          STN INT LOCAL N()              | STAD,@,N;
          STORE REAL LOCAL R()           | STAG,@,R;
          STORE REAL LOCAL R(1*REAL)     | LDCD,'42,4; STAG,@,R,'42;
          STORE REAL LOCAL R(-1*REAL)+   | LDCD,'42,-4; 2=*ADR,'42,'40; STAG,@,R,'42;
          CMP INT LOCAL N()              | SBAD,@,N; 2<*BZ,@,,Z1; LDR,@,'03; \
                                           +ORC,@,'01; +BNL,,,Z1; +EOC,@,'80; Z1:NOP;
          JGT,I INSTR CODE L()           | BNP,@,,Z1; BZ,@,,Z1; JPA,,L; Z1:NOP;
          JMP,I INSTR CODE L()           | JPA,,L;
          LDX INT LOCAL N()              | LDAD,'40,N;
          ADAX INT                       | 2=*ADR,'40,'02;
          SBX INT CONST I() A 2          | SBCD,'40,2;
          ADD INT CONST I() A 1          | ADCD,@,1; +BL,,,ZOVER;
          ADD REAL LOCAL R(1*REAL)       | LDCD,'42,4; ADAG,@,R,'42;
          MPY INT CONST I() A 2          | MPCD,@,2; CHECK
          MPY REAL LOCAL R(-1*REAL)+     | LDCD,'42,-4; 2=*ADR,'42,'40; MPAG,@,R,'42; -ORR,'03,'05;
          MPX INT CONST E() E REAL       | 4=*STR,@,'42; 2=*LDR,@,'40; MPCD,@,4; \
                                           -4=*SBC,@,PRK; -4=*STR,@,'46; -BNP,'05,,Z1; \
                                           -2=*WTC,'00,'0A0D; -28=*WTA,'00,ER1; -JPA,,ENDE; \
                                           -Z1:4=*LDR,@,'46; -ORR,'03,'05; \
                                           2=*STR,@,'40; 4=*LDR,@,'42;
          EFORM                          | 2=*WTC,'00,'0A0D; 15.5$WERG,'00,'02;
          """)
  void aLineBecomesTheInstructionsOfAppendixFour(String lines, String appendix) {
    String cimic = HEAD + lines.replace("$ ", "$\n") + " $\nFINISH P() $\nLINE    19$\n";
    String listing = HEAD_CODE + appendix.replace("CHECK", PRODUCT_CHECK) + " ENDE:HLT; JPA,,P;";
    List<String> expected =
        Stream.of(listing.split("\\s+"))
            .filter(statement -> !statement.startsWith("-"))
            .map(statement -> statement.replace("+", ""))
            .toList();
    String assembly = MincalChain.translate(cimic).expect(0).out().replace(" ", "");
    assertEquals(expected, assembly.lines().takeWhile(line -> !line.equals("/LINE0;")).toList());
  }
}
