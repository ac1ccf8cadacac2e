package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All 244 instructions of the 8080, against the map of its 256 codes in rows of eight. */
class Intel8080EncodingSpec {
  /** {@code b} stands for a byte, {@code w} for a word, and a dash for a code that is not used. */
  private static final String FIRST_QUARTER =
      """
      NOP|LXI B,w |STAX B|INX B |INR B|DCR B|MVI B,b|RLC
      -  |DAD B   |LDAX B|DCX B |INR C|DCR C|MVI C,b|RRC
      -  |LXI D,w |STAX D|INX D |INR D|DCR D|MVI D,b|RAL
      -  |DAD D   |LDAX D|DCX D |INR E|DCR E|MVI E,b|RAR
      -  |LXI H,w |SHLD w|INX H |INR H|DCR H|MVI H,b|DAA
      -  |DAD H   |LHLD w|DCX H |INR L|DCR L|MVI L,b|CMA
      -  |LXI SP,w|STA w |INX SP|INR M|DCR M|MVI M,b|STC
      -  |DAD SP  |LDA w |DCX SP|INR A|DCR A|MVI A,b|CMC
      """;

  private static final String LAST_QUARTER =
      """
      RNZ|POP B  |JNZ w|JMP w|CNZ w|PUSH B  |ADI b|RST 0
      RZ |RET    |JZ w |-    |CZ w |CALL w  |ACI b|RST 1
      RNC|POP D  |JNC w|OUT b|CNC w|PUSH D  |SUI b|RST 2
      RC |-      |JC w |IN b |CC w |-       |SBI b|RST 3
      RPO|POP H  |JPO w|XTHL |CPO w|PUSH H  |ANI b|RST 4
      RPE|PCHL   |JPE w|XCHG |CPE w|-       |XRI b|RST 5
      RP |POP PSW|JP w |DI   |CP w |PUSH PSW|ORI b|RST 6
      RM |SPHL   |JM w |EI   |CM w |-       |CPI b|RST 7
      """;

  private static final List<String> REGISTERS = List.of("B", "C", "D", "E", "H", "L", "M", "A");

  @Test
  void everyCode() {
    List<String> map = map();
    StringBuilder deck = new StringBuilder();
    List<Integer> bytes = new ArrayList<>();
    for (int code = 0; code < map.size(); code++) {
      String form = map.get(code);
      if (!form.equals("-")) {
        deck.append(form.replace("b", "0A5H").replace("w", "0C3E1H")).append('\n');
        bytes.add(code);
        bytes.addAll(form.endsWith("b") ? List.of(0xA5) : List.of());
        bytes.addAll(form.endsWith("w") ? List.of(0xE1, 0xC3) : List.of());
      }
    }
    assertEquals(244, deck.toString().lines().count());
    assertEquals(bytes, Decks.units("i8080", deck.toString()));
  }

  @Test
  void everyByteWithAndWithoutASign() {
    StringBuilder deck = new StringBuilder();
    List<Integer> bytes = new ArrayList<>();
    for (int value = -128; value <= 255; value++) {
      deck.append("CPI ").append(value).append('\n');
      bytes.addAll(List.of(0xFE, Math.floorMod(value, 256)));
    }
    assertEquals(bytes, Decks.units("i8080", deck.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"CPI 256", "CPI -129", "JMP 65536", "JMP -32769", "RST 8", "IN -1", "DB 1,256"})
  void nothingIsCut(String card) {
    Decks.run(card, "--machine=i8080").expect(1, "(error 22)");
  }

  private static List<String> map() {
    List<String> map = new ArrayList<>(cells(FIRST_QUARTER));
    for (String target : REGISTERS) {
      REGISTERS.forEach(source -> map.add("MOV " + target + "," + source));
    }
    map.set(0x76, "HLT");
    for (String operation : List.of("ADD", "ADC", "SUB", "SBB", "ANA", "XRA", "ORA", "CMP")) {
      REGISTERS.forEach(source -> map.add(operation + " " + source));
    }
    map.addAll(cells(LAST_QUARTER));
    return map;
  }

  private static List<String> cells(String rows) {
    return List.of(rows.split(" *[|\n]"));
  }
}
