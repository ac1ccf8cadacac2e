package rechenwerk.geasm;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** One line up to column SYSLASCHAR, and how far it has been read (2.2.2). */
final class Card {
  /** What stands past the last column, and in place of a comment. */
  static final int END = -1;

  private final SourceLine line;
  private final Alphabet alphabet;
  private final int[] characters;

  /** The same characters, as they count outside a text. */
  private final int[] folded;

  private int position;
  private boolean restIsComment;

  Card(SourceLine line, Settings settings) {
    this.line = line;
    this.alphabet = settings.alphabet();
    String text = line.text();
    long columns = settings.number(Variable.SYSLASCHAR);
    characters = new int[(int) Math.min(columns, text.codePointCount(0, text.length()))];
    folded = new int[characters.length];
    int offset = 0;
    for (int index = 0; index < characters.length; index++) {
      int typed = text.codePointAt(offset);
      characters[index] = typed;
      folded[index] = typed == '\t' || typed == '\f' ? ' ' : SourceText.fold(typed);
      offset += Character.charCount(typed);
    }
  }

  SourceLine line() {
    return line;
  }

  /** The column of the next character, from 1. */
  int column() {
    return position + 1;
  }

  void moveTo(int column) {
    position = column - 1;
  }

  /** The character in a column, as it counts outside a text. */
  int at(int column) {
    return column < 1 || column > folded.length ? END : folded[column - 1];
  }

  /** Takes the next character as it was typed, also a blank or the comment delimiter. */
  int takeTyped() {
    return position < characters.length ? characters[position++] : END;
  }

  /** Moves past blanks, and returns the column after them. */
  int skipBlanks() {
    while (position < folded.length && folded[position] == ' ') {
      position++;
    }
    return column();
  }

  /** Moves past blanks, and shows the character after them. */
  int peek() {
    int next = at(skipBlanks());
    return next == alphabet.comment() ? END : next;
  }

  boolean atEnd() {
    return peek() == END;
  }

  boolean accept(int sign) {
    if (peek() != sign) {
      return false;
    }
    position++;
    return true;
  }

  /** Takes the alphanumeric characters that come next, which may be none. */
  Token word() {
    int start = skipBlanks();
    while (alphabet.isAlphanumeric(at(column()))) {
      position++;
    }
    return new Token(Token.Kind.WORD, since(start), start);
  }

  /** Takes all up to a comma, a blank or the end of the statement. */
  Token field() {
    int start = skipBlanks();
    while (at(column()) != ' ' && !atEnd() && peek() != ',') {
      position++;
    }
    return new Token(Token.Kind.WORD, since(start), start);
  }

  /** Takes the rest of the statement, without its blanks. */
  String squeezedRest() {
    StringBuilder rest = new StringBuilder();
    while (!atEnd()) {
      rest.appendCodePoint(peek());
      position++;
    }
    return rest.toString();
  }

  /** The rest of the card as it was typed, with any comment. */
  String typedRest() {
    return new String(characters, position, characters.length - position);
  }

  /** The characters from a column up to those not yet read. */
  String since(int column) {
    return new String(folded, column - 1, column() - column);
  }

  /** The characters of a token as they were typed. */
  String typed(Token token) {
    int length = token.text().codePointCount(0, token.text().length());
    return new String(characters, token.column() - 1, length);
  }

  void treatRestAsComment() {
    restIsComment = true;
  }

  /** An error at the next character that is not a blank. */
  Fault fault(ErrorKind kind, String detail) {
    Optional<String> advice = SourceText.typographicQuoteAdvice(peek());
    return new Fault(kind, column(), advice.orElse(detail));
  }

  /** A warning, if what lies past the last column is neither comment nor sequence number. */
  Optional<Diagnostic> lostText() {
    if (line.text().length() == characters.length || commentHasBegun()) {
      return Optional.empty();
    }
    String whole = new SourceText(List.of(line)).withoutSequenceNumbers().lines().get(0).text();
    int[] lost = whole.codePoints().skip(characters.length).map(SourceText::fold).toArray();
    String rest = new String(lost, 0, lost.length).strip();
    if (rest.isEmpty() || rest.codePointAt(0) == alphabet.comment()) {
      return Optional.empty();
    }
    String message = "the card ends at column " + characters.length + " (SYSLASCHAR), so ";
    return Optional.of(
        line.warning(characters.length + 1, message + Diagnostic.quote(rest) + " is not read"));
  }

  private boolean commentHasBegun() {
    return restIsComment || typedRest().indexOf(alphabet.comment()) >= 0;
  }
}
