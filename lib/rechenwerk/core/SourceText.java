package rechenwerk.core;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A whole source file in memory, and the habits of typists and card punches that a language may
 * forgive. STAGE 2 forgives none of them, because there every character counts.
 */
public record SourceText(List<SourceLine> lines) {
  private static final int ASCII = 0x80;
  private static final int STATEMENT_COLUMNS = 72;
  private static final int CARD_COLUMNS = 80;
  private static final String NO_BREAK_SPACES = "\u00a0\u2007\u202f";
  private static final String TYPOGRAPHIC_APOSTROPHES = "‘’‚‛‹›´";
  private static final String TYPOGRAPHIC_QUOTES = "“”„‟«»";

  /** Keeps its own copy of the lines. */
  public SourceText {
    lines = List.copyOf(lines);
  }

  /** Reads all lines and closes the reader. A file past {@link Limits#SOURCE_BYTES} is refused. */
  public static SourceText read(LineReader reader) {
    return read(reader, () -> {});
  }

  /** Reads all lines, with a further check of each before it is kept. */
  static SourceText read(LineReader reader, Runnable check) {
    List<SourceLine> lines = new ArrayList<>();
    try (reader) {
      while (reader.next()) {
        reader.requireSourceLimit();
        check.run();
        lines.add(reader.line());
      }
    }
    return new SourceText(lines);
  }

  /**
   * The character that a scanner should see outside a string: upper case for lower, a zero for
   * {@code Ø}, a blank for a no-break space.
   */
  public static int fold(int character) {
    if (character < ASCII) {
      return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
    }
    if (character == 'Ø' || character == 'ø') {
      return '0';
    }
    return NO_BREAK_SPACES.indexOf(character) >= 0 ? ' ' : Character.toUpperCase(character);
  }

  /** What to tell the user about a character, if a word processor put it in place of a quote. */
  public static Optional<String> typographicQuoteAdvice(int character) {
    if (character < ASCII) {
      return Optional.empty();
    }
    boolean apostrophe = TYPOGRAPHIC_APOSTROPHES.indexOf(character) >= 0;
    if (!apostrophe && TYPOGRAPHIC_QUOTES.indexOf(character) < 0) {
      return Optional.empty();
    }
    String plain = apostrophe ? "'" : "\"";
    return Optional.of((char) character + " is a typographic quote; type " + plain + " instead");
  }

  /**
   * This text without card sequence numbers. Columns 73 to 80 count as one when they hold letters
   * and digits, end in a digit and end the line, and only if no line of the file has anything else
   * there: a program that is simply wide loses nothing.
   */
  public SourceText withoutSequenceNumbers() {
    List<SourceLine> statements = new ArrayList<>();
    for (SourceLine line : lines) {
      String text = line.text().stripTrailing();
      if (text.codePointCount(0, text.length()) <= STATEMENT_COLUMNS) {
        statements.add(line);
      } else if (hasSequenceNumber(text.codePoints().toArray())) {
        String statement = text.substring(0, text.offsetByCodePoints(0, STATEMENT_COLUMNS));
        statements.add(new SourceLine(line.location(), statement));
      } else {
        return this;
      }
    }
    return new SourceText(statements);
  }

  /** The lines as one string, each ended by a line feed. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (SourceLine line : lines) {
      text.append(line.text()).append('\n');
    }
    return text.toString();
  }

  /** Reads the lines again, each with its own location. */
  public LineReader reader(String name) {
    InputStream bytes = new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8));
    SourceMap origins =
        (file, line) ->
            line >= 1 && line <= lines.size() ? lines.get(line - 1).location() : Location.of(file);
    return new LineReader(name, bytes, Encoding.UTF_8, origins);
  }

  private static boolean hasSequenceNumber(int[] card) {
    if (card.length != CARD_COLUMNS || !Character.isDigit(fold(card[CARD_COLUMNS - 1]))) {
      return false;
    }
    for (int index = STATEMENT_COLUMNS; index < CARD_COLUMNS; index++) {
      if (card[index] != ' ' && !Character.isLetterOrDigit(card[index])) {
        return false;
      }
    }
    return true;
  }
}
