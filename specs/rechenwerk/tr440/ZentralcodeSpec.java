package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The character code against page 19. */
class ZentralcodeSpec {
  /** The last character of each run in the table, and the first of the long ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "` 99", "~ 103", "_ 110", "$ 115", "¢ 116", "* 120", "¤ 124", "¬ 130", "↑ 134", "| 139",
        "⏨ 141", "- 145", "/ 147", "≠ 152", "≥ 158", "( 160", "⟩ 167", ". 169", "0 176", "9 185",
        "A 192", "Q 208", "Ü 220", "a 224", "ß 253", "' ' 175"
      })
  void aCharacterHasItsOctad(char character, int octad) {
    assertEquals(OptionalInt.of(octad), Zentralcode.octad(character));
    assertEquals(OptionalInt.of(character), Zentralcode.codePoint(octad));
  }

  @Test
  void noCharacterHasTwoOctads() {
    for (int octad = 0; octad < 256; octad++) {
      OptionalInt expected = OptionalInt.of(octad);
      Zentralcode.codePoint(octad)
          .ifPresent(character -> assertEquals(expected, Zentralcode.octad(character)));
    }
  }

  @Test
  void controlsAndGaps() {
    assertEquals(OptionalInt.of(21), Zentralcode.octad('\n'));
    assertEquals(OptionalInt.of(157), Zentralcode.octad('≦'));
    assertEquals(OptionalInt.empty(), Zentralcode.octad('€'));
    assertEquals(OptionalInt.empty(), Zentralcode.codePoint(Zentralcode.END_OF_TEXT));
  }
}
