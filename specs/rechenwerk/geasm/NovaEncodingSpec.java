package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every form of every Nova instruction, against words that are put together here from the fields as
 * Data General numbers them: bit 0 is on the left.
 */
class NovaEncodingSpec {
  private static final int ACCUMULATORS = 4;
  private static final int DEVICES = 64;

  private final List<String> cards = new ArrayList<>();
  private final List<Integer> words = new ArrayList<>();

  @Test
  void allArithmeticInstructions() {
    List<String> functions = List.of("COM", "NEG", "MOV", "INC", "ADC", "SUB", "ADD", "AND");
    List<String> skips = List.of("", ",SKP", ",SZC", ",SNC", ",SZR", ",SNR", ",SEZ", ",SBN");
    for (int word = 0x8000; word <= 0xFFFF; word++) {
      String name =
          functions.get(bits(word, 5, 7))
              + List.of("", "Z", "O", "C").get(bits(word, 10, 11))
              + List.of("", "L", "R", "S").get(bits(word, 8, 9))
              + List.of("", "#").get(bits(word, 12, 12));
      String operands = bits(word, 1, 2) + "," + bits(word, 3, 4) + skips.get(bits(word, 13, 15));
      expect(name + " " + operands, word);
    }
    check(0);
  }

  @Test
  void allMemoryReferencesWithAnIndex() {
    for (int word = 0; word < 0x6000; word++) {
      int index = bits(word, 6, 7);
      int displacement = index == 0 ? bits(word, 8, 15) : (byte) word;
      expect(reference(word) + Integer.toString(displacement, 8) + "," + index, word);
    }
    check(0);
  }

  @Test
  void allMemoryReferencesWithoutAnIndex() {
    int origin = 01000;
    for (int word = 0; word < 0x6000; word++) {
      int near = origin + words.size() + (byte) word;
      if (bits(word, 6, 6) == 0) {
        int address = bits(word, 7, 7) == 0 ? bits(word, 8, 15) : near;
        expect(reference(word) + Integer.toOctalString(address), word);
      }
    }
    check(origin);
  }

  @Test
  void allInputAndOutput() {
    List<String> transfers = List.of("NIO", "DIA", "DOA", "DIB", "DOB", "DIC", "DOC");
    for (int word = 0x6000; word < 0x8000; word++) {
      int transfer = bits(word, 5, 7);
      String name =
          transfer == transfers.size()
              ? "SKP" + List.of("BN", "BZ", "DN", "DZ").get(bits(word, 8, 9))
              : transfers.get(transfer) + List.of("", "S", "C", "P").get(bits(word, 8, 9));
      String device = Integer.toOctalString(word % DEVICES);
      if (name.startsWith("D")) {
        expect(name + " " + bits(word, 3, 4) + "," + device, word);
      } else if (bits(word, 3, 4) == 0) {
        expect(name + " " + device, word);
      }
    }
    check(0);
  }

  @Test
  void allTraps() {
    for (int word = 0x8008; word <= 0xFFFF; word += 16) {
      String number = Integer.toOctalString(bits(word, 5, 11));
      expect("TRAP " + bits(word, 1, 2) + "," + bits(word, 3, 4) + "," + number, word);
    }
    check(0);
  }

  /** The manuals define these as forms of input and output, which the test above has checked. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          INTEN   = NIOS 77
          INTDS   = NIOC 77
          READS n = DIA n,77
          INTA n  = DIB n,77
          MSKO n  = DOB n,77
          IORST   = DICC 0,77
          HALT    = DOC 0,77
          MUL     = DOCP 2,1
          DIV     = DOCS 2,1
          MTFP n  = n*4000+NIO+1
          MFFP n  = n*4000+NIOC+1
          MTSP n  = DOA n,1
          MFSP n  = DOAC n,1
          PSHA n  = DIB n,1
          POPA n  = DIBC n,1
          SAV     = DIC 0,1
          RET     = DICC 0,1
          """)
  void specialInstructions(String special, String general) {
    StringBuilder deck = new StringBuilder();
    for (int ac = 0; ac < ACCUMULATORS; ac++) {
      deck.append((special + "\n" + general + "\n").replace("n", Integer.toString(ac)));
    }
    List<Integer> pairs = Decks.units("nova", deck.toString());
    for (int ac = 0; ac < ACCUMULATORS; ac++) {
      assertEquals(pairs.get(2 * ac + 1), pairs.get(2 * ac));
    }
  }

  private static String reference(int word) {
    int ac = bits(word, 3, 4);
    String start =
        bits(word, 1, 2) == 0
            ? List.of("JMP ", "JSR ", "ISZ ", "DSZ ").get(ac)
            : (bits(word, 1, 2) == 1 ? "LDA " : "STA ") + ac + ",";
    return start + (bits(word, 5, 5) == 1 ? "@" : "");
  }

  private static int bits(int word, int first, int last) {
    return word >> 15 - last & (1 << last - first + 1) - 1;
  }

  private void expect(String card, int word) {
    cards.add(card);
    words.add(word);
  }

  private void check(int origin) {
    String deck = ".LOC " + Integer.toOctalString(origin) + "\n" + String.join("\n", cards);
    List<Integer> assembled = Decks.units("nova", deck);
    assertEquals(words.size(), assembled.size());
    for (int index = 0; index < words.size(); index++) {
      assertEquals(words.get(index), assembled.get(index), cards.get(index));
    }
  }
}
