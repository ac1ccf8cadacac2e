package rechenwerk.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;
import rechenwerk.cimic.Sketch;

/** CIMIC that no compiler of ours writes, which both decks of macros translate or refuse alike. */
class HandWrittenSpec {
  @Test
  void theSpacingOfAppendixThreeIsAccepted() {
    expectOnAll(
        "2",
        """
        START  MATM() $
        SPACE INT CONST IK01() A 2$
        /*TIGHT*/$
        BEGIN TASK MODUL N010() $
        LEVEL   1$
        LINK TASK MODUL N010() $
          LOAD INT CONST IK01() A 2$
        LOC     L001() $
        FFORM$
        TERM TASK MODUL N010() $
        END TASK MODUL N010() $
        FINISH MATM() $
        LINE    19$
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ABC; LOAD CHAR(3) ='ABC' | JMP,I INSTR CODE A() | LOC B() | LOAD CHAR(1) ='X' \
               | JMP,I INSTR CODE B() | LOC A() | FTEXT
          12;  LOAD DUR =4SEC | JMP,I INSTR CODE A() | LOC B() | LOAD INT =1 \
               | JMP,I INSTR CODE B() | LOC A() | MPY INT =3 \
               | SPACE INT LOCAL I() | STORE INT LOCAL I() C DUR | FFORM
          15;  JMP,I INSTR CODE B() | LOC A() | SPACE INT LOCAL I() | STN INT LOCAL I() \
               | DIV INT =3 | FFORM | JMP,I INSTR CODE E() \
               | LOC B() | LOAD INT =45 | JMP,I INSTR CODE A() | LOC E()
          1;   LOAD CHAR(2) ='A#32#' | CMP CHAR(2) ='A_' | JNE,I INSTR CODE E() \
               | LOAD INT =1 | FFORM | LOC E()
          """)
  void aSketchPrintsTheSameEverywhere(String printed, String sketch) {
    expectOnAll(printed, Sketch.withoutClock(sketch));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          is not known here;   LOAD DUR =1SEC | JMP,I INSTR CODE B() | LOC A() | SUB DUR =9SEC \
                               | LOC B() | LOAD CLO =0:0:5 | JMP,I INSTR CODE A()
          is not known here;   SPACE ADDR CODE M() A A | LOAD CHAR(3) ='ABC' | JMP ADDR CODE M() \
                               | LOC B() | LOAD CHAR(1) ='X' | JMP,I INSTR CODE B() \
                               | LOC A() | FTEXT
          is not known here;   LOAD CHAR(3) ='ABC' | JMP,I INSTR CODE A() | LOAD CHAR(1) ='X' \
                               | LOC A() | FTEXT
          3 characters, not 2; LOAD CHAR(3) ='ABC' | CMP CHAR(2) ='AB'
          2 characters, not 5; SPACE CHAR(5) LOCAL T() | LOAD CHAR(2) ='AB' \
                               | STORE CHAR(5) LOCAL T()
          40 characters;       SPACE CHAR(30) LOCAL T() | LOAD CHAR(30) LOCAL T() \
                               | CONC CHAR(30) LOCAL T()
          character;           LOAD CHAR(1) ='#8364#'
          is not closed;       LOAD INT LOCAL X(
          """)
  void whatWouldBeTranslatedWronglyIsRefused(String reason, String sketch) {
    String cimic = Sketch.withoutClock(sketch);
    MincalChain.translate(cimic).expect(1, "cannot translate for the mincal", reason);
    NovaChain.translate(cimic).expect(1, "cannot translate for the Nova", reason);
  }

  private static void expectOnAll(String printed, String cimic) {
    assertEquals(printed, Transcript.of("cimic", cimic, "run").expect(0).out().strip());
    String assembly = MincalChain.translate(cimic).expect(0).out();
    assertEquals(printed, Transcript.of("mincal", assembly, "run").expect(0).out().strip());
    assertEquals(printed, NovaChain.run(cimic).expect(0).out().strip());
  }
}
