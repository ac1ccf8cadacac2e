package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people save them. The JDK's encoders make the input. */
class LineReaderSpec {
  private static final List<String> LINES = List.of("Grüße\t€ ", "", "„Maß“");

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void readsEachEncodingWithEachLineEnding(String charset, boolean marked) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      for (String tail :
          List.of("", ending, "\u001a", ending + "\u001a", ending + "\u001a" + ending)) {
        String text = (marked ? "\ufeff" : "") + String.join(ending, LINES) + tail;
        assertEquals(LINES, read(text.getBytes(Charset.forName(charset)), Encoding.AUTO), text);
      }
    }
  }

  @Test
  void agreesWithTheJdkOnAllOfWindows1252() {
    for (int value = 0x80; value <= 0xFF; value++) {
      byte[] bytes = {'x', (byte) value};
      String expected = new String(bytes, Charset.forName("windows-1252"));
      if (!expected.contains("\ufffd")) {
        assertEquals(List.of(expected), read(bytes, Encoding.WINDOWS_1252));
      }
    }
  }

  @Test
  void theOptionDecidesWhatWouldPassForUtf8() {
    assertEquals(List.of("Ã¤"), read("ä".getBytes(StandardCharsets.UTF_8), Encoding.WINDOWS_1252));
  }

  @Test
  void keepsBlankLinesAndInnerControlZ() {
    assertEquals(
        List.of("", "a\u001a", "b", ""),
        read("\na\u001a\nb\n\n".getBytes(StandardCharsets.UTF_8), Encoding.AUTO));
    assertEquals(List.of(), read(new byte[0], Encoding.AUTO));
    assertEquals(List.of(), read("\ufeff".getBytes(StandardCharsets.UTF_8), Encoding.AUTO));
  }

  @Test
  void dropsTheMarksOfJoinedFiles() {
    assertEquals(
        List.of("a", "b"),
        read("\ufeffa\n\ufeffb\n".getBytes(StandardCharsets.UTF_8), Encoding.AUTO));
  }

  @ParameterizedTest
  @CsvSource({
    "c3a40a78e40a, f:2: error: this line is not valid UTF-8",
    "efbbbfc080, f:1: error: this line is not valid UTF-8",
    "efbbbfeda080, f:1: error: this line is not valid UTF-8",
    "efbbbff4908080, f:1: error: this line is not valid UTF-8",
    "fffe410000d8, f:1: error: this line is not valid UTF-16LE",
    "fffe410042, f:1: error: this line is not valid UTF-16LE",
    "fffe000041000000, f:1: error: this is not a text file",
    "504b03040a1400, f:2: error: this is not a text file"
  })
  void namesTheLineThatItCannotRead(String hex, String expected) {
    Abort abort =
        assertThrows(Abort.class, () -> read(HexFormat.of().parseHex(hex), Encoding.AUTO));
    String message = abort.diagnostic(Location.of("")).render();
    assertTrue(message.startsWith(expected), message);
  }

  @Test
  void takesTheLongestLineAndNoLonger() {
    byte[] longest = "x".repeat(Limits.LINE_CHARACTERS).getBytes(StandardCharsets.UTF_8);
    assertEquals(Limits.LINE_CHARACTERS, read(longest, Encoding.AUTO).get(0).length());
    byte[] longer = "x".repeat(Limits.LINE_CHARACTERS + 1).getBytes(StandardCharsets.UTF_8);
    assertTrue(
        assertThrows(Abort.class, () -> read(longer, Encoding.AUTO))
            .getMessage()
            .contains("4,000,000"));
  }

  @Property(seed = "1974", tries = 300)
  void splitsLikeTheJdkHoweverTheBytesArrive(
      @ForAll("texts") String text,
      @ForAll boolean wide,
      @ForAll @IntRange(min = 1, max = 7) int chunk) {
    byte[] bytes = text.getBytes(wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int offset, int count) {
            return super.read(target, offset, Math.min(count, chunk));
          }
        };
    assertEquals(text.lines().toList(), texts(new LineReader("f", trickle, Encoding.AUTO)));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", " ", "\t", "ä", "€", "𝄞", "\u010a", "\n", "\r", "x".repeat(130))
        .list()
        .ofMaxSize(20)
        .map(parts -> String.join("", parts));
  }

  private static List<String> read(byte[] bytes, Encoding encoding) {
    return texts(new LineReader("f", new ByteArrayInputStream(bytes), encoding));
  }

  private static List<String> texts(LineReader reader) {
    return SourceText.read(reader).lines().stream().map(SourceLine::text).toList();
  }
}
