package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Whatever is done to a deck, the run ends in a result or a message. */
class DamagedDeckSpec {
  private static final String CHARACTERS = "=:;,|()<>\"'+-*/.#@ 0189AEL\t\nä“";
  private static final String DECK =
      """
      SYSARITH=+-/*&|"+
      SYSQUOTE='
      SYSSUFFIX=H16
      SYSALIGN=B
      SYSXREF=1
      TO=EL,BEGR
      R=EL,SH(13,1,2)
      A=EL,ADDR
      D=EL,DISP(0,1,8)
      X=EL,MASK(8,1,3)
      W=EL,HILO(0,1,32)
      P=P(D,X)
      L=R TO A | R,P | L,R
      T=(L,1,KEYW=@,1024)
      U=(W,2)
      OP=0,T,OC
      DW=0,U,EACH
      LOC=0,,ALOC
      BLK=0,,ABLK
      TXT=0,,ATXT
      SIM=0,,BSIM
      REAL=0,,ESIM
      IF=5,,COND
      FI=0,,ENDC
      DEF=0,T,DEF
      SAVE=0,,SAVE
      GET=0,,GETD
      LIST=0,,GR
      END=0,,AEND
      LOC 100H
      GO: OP 1 TO @LAST ; comment
      DEF NEW=OP 0,(0,2)
      IF "A-1B15
      DW 'AB',-1
      FI
      SIM 4,12,2
      BLK 3
      .*2
      REAL
      SAVE ALL
      GET ALL
      LIST
      LAST: TXT /A<13>/
      END GO
      """;

  @Test
  void theWholeDeckHasNoError() {
    assertEquals("", Decks.run(DECK).err());
  }

  @Property(seed = "1976", tries = 500)
  void endsInAResultOrAMessage(@ForAll Random random, @ForAll Results.Format format) {
    String deck = Damage.to(DECK, CHARACTERS, random);
    String[] options = {
      "--listing", "--image", "-o=out", "--format=" + format, "--fields=f.svg", "--tables=t.svg"
    };
    Damage.assertSurvived(Decks.run(deck, options), deck);
  }
}
