package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;

/** Sources that would not fit into memory are refused while they are read. */
class SourceAllowanceSpec {
  @Test
  void wordsSignsAndLineEndsCountOverAllFiles() {
    SourceAllowance allowance = new SourceAllowance(10);
    allowance.read(reader("a", "LÄNGE2 :=  10;\n"));
    allowance.read(reader("b", "\n\tX Y\n"));

    Abort abort = assertThrows(Abort.class, () -> allowance.read(reader("c", "\n")));

    String message = abort.diagnostic(Location.of("")).render();
    assertTrue(message.matches("c:1: .* limit of 10 words.*\n"), message);
  }

  @Test
  void bytesCountOverAllFiles() {
    SourceAllowance allowance = new SourceAllowance(Limits.SOURCE_WORDS);
    String half = ("X".repeat(1023) + "\n").repeat(32 * 1024);
    allowance.read(reader("a", half));
    allowance.read(reader("b", half));

    Abort abort = assertThrows(Abort.class, () -> allowance.read(reader("c", "\n")));

    assertTrue(abort.getMessage().contains("limit of 64 MB"), abort.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"pearl, '500,000'", "ps440, '500,000'", "tas, '2,000,000'", "cimic, '2,000,000'"})
  void aLongProgramIsRefusedBeforeItIsTranslated(String language, String limit) {
    String program = "N = N + 1 + N + 1 + N;\n".repeat(200_000);
    Transcript.of(language, program, "run").expect(1, "past the limit of " + limit + " words");
  }

  @Test
  void moreMemoryRaisesTheLimitOnWords() {
    assertEquals(10, Budget.CELL.withMemory(1).scaled(10));
    assertEquals(40, Budget.CELL.withMemory(2L << 30).scaled(10));
  }

  @Test
  void emptyLinesCountToo() {
    LineReader reader = reader("a", "\n".repeat(Limits.SOURCE_LINES + 1));
    Abort abort = assertThrows(Abort.class, () -> SourceText.read(reader));
    assertEquals(Limits.SOURCE_LINES + 1, abort.diagnostic(Location.of("")).location().line());
  }

  private static LineReader reader(String name, String text) {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return new LineReader(name, bytes, Encoding.AUTO);
  }
}
