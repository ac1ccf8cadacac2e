package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The habits of typists and card punches. */
class SourceTextSpec {
  private static final String STATEMENT = "X := 1;" + " ".repeat(65);

  @Test
  void foldsCaseSlashedZerosAndNoBreakSpaces() {
    int[] folded = "abØø\u00a0ä1;".codePoints().map(SourceText::fold).toArray();
    assertEquals("AB00 Ä1;", new String(folded, 0, folded.length));
  }

  @Test
  void namesTypographicQuotes() {
    assertEquals(
        Optional.of("’ is a typographic quote; type ' instead"),
        SourceText.typographicQuoteAdvice('’'));
    assertEquals(
        Optional.of("„ is a typographic quote; type \" instead"),
        SourceText.typographicQuoteAdvice('„'));
    assertEquals(Optional.empty(), SourceText.typographicQuoteAdvice('\''));
  }

  @Test
  void dropsSequenceNumbers() {
    SourceText deck = text(STATEMENT + "PROG0010", "short", STATEMENT + "      2Ø  ");
    assertEquals(text(STATEMENT, "short", STATEMENT), deck.withoutSequenceNumbers());
  }

  @Test
  void leavesAWideProgramWhole() {
    SourceText wide = text(STATEMENT + "LIMIT100", STATEMENT + "Y := 2;");
    assertEquals(wide, wide.withoutSequenceNumbers());
  }

  @Test
  void refusesAnEndlessFileAtItsLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '\n';
          }

          @Override
          public int read(byte[] bytes, int offset, int count) {
            Arrays.fill(bytes, offset, offset + count, (byte) 'x');
            bytes[offset + count - 1] = '\n';
            return count;
          }
        };
    Abort abort =
        assertThrows(
            Abort.class, () -> SourceText.read(new LineReader("f", endless, Encoding.AUTO)));
    assertTrue(abort.getMessage().contains("limit of 64 MB"), abort.getMessage());
  }

  private static SourceText text(String... lines) {
    return new SourceText(
        Stream.of(lines).map(line -> new SourceLine(Location.of("f", 1), line)).toList());
  }
}
