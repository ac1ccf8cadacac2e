package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import rechenwerk.core.MemoryWorkspace;

/** What the pictures say, for the instruction of 3.3. */
class PictureSpec {
  private static final Pattern CODE = Pattern.compile("\"monospace\"[^>]*>([^<]*)</text>");
  private static final String DECK =
      """
      R1=EL,SH(13,1,2)
      R2=EL,SH(11,1,2)
      SKC=EL,SH(0,1,3)
      ORR=R1,R2 | R1,R2,SKC
      SYSBASIS=8
      TRR=(ORR,1,KEYW=<,10)
      SZR=4
      ADD=103000,TRR,OC
      ADD< 1,2,SZR
      """;

  @Test
  void theFieldsShowWhichOperandGaveWhichBits() {
    List<String> rows =
        List.of(
            "ADD&lt; 1,2,SZR",
            "ADD" + "1000011000000000",
            "&lt;" + "1",
            "R1 ← 1" + "01",
            "R2 ← 2" + "10",
            "SKC ← SZR" + "100",
            "1011011000001100" + "133014");
    assertEquals(String.join("", rows), String.join("", texts(DECK, "--fields")));
  }

  @Test
  void theTablesShowEachUseOfAnElementWithItsDelimiter() {
    List<String> boxes =
        List.of(
            "ADD 103000 OC",
            "SZR 4 EXPR",
            "TRR length 1 &lt; 10",
            "ORR list",
            "R1 SH(15,1,2) BEGR ,",
            "R2 SH(13,1,2) BEGR none",
            "R1 SH(15,1,2) BEGR ,",
            "R2 SH(13,1,2) BEGR ,",
            "SKC SH(0,1,3) BEGR none");
    assertEquals(String.join(" ", boxes), String.join(" ", texts(DECK, "--tables")));
  }

  @Test
  void aLongProgramIsRefusedRatherThanDrawnInPart() {
    Decks.run(DECK + "ADD 0,0\n".repeat(32), "--fields=f.svg").expect(1, "the program has 33");
  }

  private static List<String> texts(String deck, String option) {
    MemoryWorkspace files = new MemoryWorkspace();
    Decks.run(files, deck, option, "picture.svg").expect(0);
    String svg = new String(files.written().get("picture.svg"), StandardCharsets.UTF_8);
    return CODE.matcher(svg).results().map(match -> match.group(1)).toList();
  }
}
