package rechenwerk.stage2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rechenwerk.Transcript;

/** Whatever is done to a deck, the run ends in a result or a message. */
class DamagedDeckSpec {
  private static final String CHARACTERS = "$?!F0123456789(),+-*/R \nä";
  private static final String DECK =
      """
      $?$!0 (+-*/)
      ? EQU ?$
      !F3$
      $
      IF ? < ? SKIP ?$
      !F6-$
      !F51$
      $
      LIST ?$
      !10!17,$
      IF !15 < 2 SKIP 1$
      !10 !11 !12 !13 !14 !00!26 !20!F12$
      2!F7$
      !F14R$
      1111$
      !F8$
      !F8$
      2R!F23$
      $$
      AB EQU 1$
      LIST A,AB,(1+2)*3$
      """;

  @Property(seed = "621", tries = 3_000)
  void endsInAResultOrAMessage(@ForAll Random random, @ForAll boolean waite) {
    StringBuilder deck = new StringBuilder(DECK);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(deck.length());
      String inserted = String.valueOf(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
      deck.replace(start, start + random.nextInt(3), random.nextBoolean() ? inserted : "");
    }
    Transcript run =
        Transcript.of(
            "stage2",
            deck.toString(),
            "--dialect=" + (waite ? "waite" : "report"),
            "--max-steps=50000",
            "--tree=tree.svg",
            "--trace");

    assertEquals(run.err().contains(": error: ") ? 1 : 0, run.exit(), deck::toString);
  }
}
