package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import rechenwerk.Transcript;
import rechenwerk.core.Limits;
import rechenwerk.core.MemoryWorkspace;

/** Short decks that would take very long, if nothing prevented it. */
class LimitsSpec {
  @Test
  void aGrammarWithVeryManyReadingsIsMatchedQuickly() {
    String grammar = "F=EL\nL=F | F,L | F,L,L | L,L\nT=(L,1)\nOP=0,T,OC\n";
    Transcript run = Decks.run(grammar + "OP " + "0,".repeat(30), "--max-steps=100000");
    run.expect(1, "(error 14)");
  }

  @Test
  void listsNestTwoHundredDeep() {
    StringBuilder deck = new StringBuilder("L0=EL\n");
    for (int depth = 1; depth <= Limits.NESTING; depth++) {
      deck.append("L" + depth + "=L" + (depth - 1) + " | L" + (depth - 1) + "\n");
    }
    deck.append("T=(L200,1)\nOP=0,T,OC\nOP 5\n");
    assertEquals(List.of(5), Decks.units(Decks.run(deck.toString(), "--image")));
    Decks.run(deck + "L201=L200").expect(1, "nest past the limit of 200");
  }

  @Test
  void membersThatCopyEachOtherTwiceComeToAnEnd() {
    MemoryWorkspace files = new MemoryWorkspace();
    for (int level = 0; level < 40; level++) {
      String cards = ("COPY M" + (level + 1) + "\n").repeat(2);
      files.put("M" + level, cards.getBytes(StandardCharsets.UTF_8));
    }
    files.put("M40", "\n".repeat(1_000).getBytes(StandardCharsets.UTF_8));
    Decks.run(files, "COPY=0,,COPY\nCOPY M0").expect(1, "past the limit of 2,000,000");
  }

  @Test
  void aRawImageDoesNotFillTheDiskWithAGap() {
    Decks.run("1\nSYSPC=4000000000\n2", "-o=rom", "--format=binary").expect(1, "limit of 64 MB");
  }
}
