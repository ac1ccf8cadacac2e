package rechenwerk.mincal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** Cuts lines into statements. Each ends with a semicolon, and blanks count only in a text. */
final class Scanner {
  private static final int LARGEST_CHARACTER = 0xFF;

  /** Appendix IV is a listing, with four digits before each statement. */
  private static final Pattern LISTING_NUMBER = Pattern.compile("\\s*\\d{4}(\\s++(?![*=<$.])|$)");

  /** The listing also breaks a comment after its stroke, so that may be missing. */
  private static final Pattern LINE_COMMENT =
      Pattern.compile("\\s*+/?\\s*LINE\\s+(\\d{1,9})\\s*;\\s*");

  private final Diagnostics diagnostics;
  private final List<Statement> statements = new ArrayList<>();
  private int sourceLine;
  private SourceLine line;
  private int[] characters;
  private int position;

  private Scanner(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static List<Statement> scan(SourceText source, Diagnostics diagnostics) {
    Scanner scanner = new Scanner(diagnostics);
    source.withoutSequenceNumbers().lines().forEach(scanner::scanLine);
    return scanner.statements;
  }

  private void scanLine(SourceLine next) {
    line = next;
    characters = line.text().codePoints().toArray();
    int[] folded = Arrays.stream(characters).map(SourceText::fold).toArray();
    String text = new String(folded, 0, folded.length);
    Matcher number = LISTING_NUMBER.matcher(text);
    position = number.lookingAt() ? number.end() : 0;
    Matcher comment = LINE_COMMENT.matcher(text.substring(position));
    if (comment.matches()) {
      sourceLine = Integer.parseInt(comment.group(1));
      return;
    }
    try {
      for (skipBlanks(); !atEnd() && peek() != '/'; skipBlanks()) {
        statements.add(statement());
      }
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic);
    }
  }

  private Statement statement() {
    Field head = field();
    Optional<Field> label = Optional.empty();
    if (accept(':')) {
      label = Optional.of(head);
      head = field();
    }
    List<Field> fields = new ArrayList<>();
    while (accept(',')) {
      fields.add(field());
    }
    if (!accept(';')) {
      complain(position, "expected a semicolon");
      position = characters.length;
    }
    return new Statement(label, head, fields, sourceLine);
  }

  private Field field() {
    skipBlanks();
    int start = position;
    String spelling = accept('"') ? text(start) : word();
    skipBlanks();
    return new Field(spelling, line, start + 1);
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (; !atEnd() && ",:;".indexOf(peek()) < 0; skipBlanks()) {
      Optional<String> advice = SourceText.typographicQuoteAdvice(peek());
      if (advice.isPresent()) {
        throw new Rejection(line.error(position + 1, advice.get()));
      }
      word.appendCodePoint(peek());
      position++;
    }
    return word.toString();
  }

  private String text(int start) {
    while (!accept('"')) {
      if (atEnd()) {
        throw new Rejection(line.error(start + 1, "the text is not closed; end it with \""));
      }
      if (characters[position] > LARGEST_CHARACTER) {
        complain(position, "this character does not fit into a byte; keep to Latin-1");
      }
      position++;
    }
    return new String(characters, start, position - start);
  }

  private void complain(int place, String message) {
    diagnostics.add(line.error(place + 1, message));
  }

  private void skipBlanks() {
    while (!atEnd() && Character.isWhitespace(peek())) {
      position++;
    }
  }

  private boolean accept(char wanted) {
    boolean found = !atEnd() && peek() == wanted;
    if (found) {
      position++;
    }
    return found;
  }

  private int peek() {
    return SourceText.fold(characters[position]);
  }

  private boolean atEnd() {
    return position == characters.length;
  }
}
