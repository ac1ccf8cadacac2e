package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.core.MemoryWorkspace;

/** The load module of 5.4, word by word. */
class TapeSpec {
  @Test
  void aBlockHasItsCountOriginAndChecksum() {
    List<Integer> block = List.of(-2, 0400, 2 - 0400 - 5 - 7, 5, 7);
    List<Integer> gapAndEnd = List.of(-1, 0403, 1 - 0403 + 1, -1, 1, 0400, -1 - 0400);
    assertEquals(
        Stream.concat(block.stream(), gapAndEnd.stream()).toList(),
        tape(".LOC 400\nGO: 5\n7\n.BLK 1\n-1\n.END GO"));
  }

  @Test
  void aBlockHoldsSixteenWords() {
    List<Integer> words = tape("0\n".repeat(17));
    assertEquals(List.of(-16, 0, 16), words.subList(0, 3));
    assertEquals(List.of(-1, 16, -15, 0), words.subList(19, 23));
  }

  @ParameterizedTest
  @ValueSource(strings = {".END", "; no end"})
  void withoutAStartAddressTheEndBlockHasTheBitS(String deck) {
    assertEquals(List.of(1, -0100000, 077777), tape(deck));
  }

  @Test
  void aRunWithAnErrorWritesNoTape() {
    MemoryWorkspace files = new MemoryWorkspace();
    Decks.run(files, "1+", "-o", "tape.ab").expect(1);
    assertEquals(Map.of(), files.written());
  }

  private static List<Integer> tape(String deck) {
    MemoryWorkspace files = new MemoryWorkspace();
    Decks.run(files, deck, "--machine=nova", "-o", "tape.ab").expect(0);
    ShortBuffer words =
        ByteBuffer.wrap(files.written().get("tape.ab"))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    return IntStream.range(0, words.limit()).mapToObj(index -> (int) words.get(index)).toList();
  }
}
