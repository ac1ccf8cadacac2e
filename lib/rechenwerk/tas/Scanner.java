package rechenwerk.tas;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;
import rechenwerk.tas.Token.Gap;
import rechenwerk.tas.Token.Kind;

/** Splits lines of TAS into tokens. A fault becomes a token too, for the parser to report. */
final class Scanner {
  /** How the names that the original compiler made up begin. */
  static final String GENERATED = "**";

  private static final int LONGEST_NAME = 31;
  private static final int END_OF_LINE = -1;
  private static final String SYMBOLS = "=.()+-/";
  private static final String COMMENT = "--";
  private static final Pattern RULER = Pattern.compile("-{4,}\\s*");
  private static final Pattern BEFORE_EXPONENT = Pattern.compile("[0-9.]+[ED]");

  private final Iterator<TasLine> lines;
  private TasLine line;
  private int[] characters = {};
  private int position;
  private Place start;
  private Gap gap;

  /** There must be at least one line. */
  Scanner(List<TasLine> lines) {
    this.lines = lines.iterator();
  }

  Token next() {
    if (!skipBlanks()) {
      return token(Kind.END, "");
    }
    int first = at(0);
    if (isLetter(first) || first == '*' && at(1) == '*') {
      return name();
    }
    if (isDigit(first) || first == '.' && isDigit(at(1))) {
      return number();
    }
    if (first == '-' && at(1) == '-') {
      return comment();
    }
    position++;
    return switch (first) {
      case ',', ';' -> token(Kind.SEPARATOR, ",");
      case ':' -> commentUpTo(";");
      case '"' -> string('"', 1);
      case '\'' -> accept('\'') ? string('\'', 2) : hexadecimal();
      default -> symbol(characters[position - 1]);
    };
  }

  private boolean skipBlanks() {
    gap = Gap.NONE;
    while (at(0) == END_OF_LINE || Character.isWhitespace(at(0))) {
      if (at(0) != END_OF_LINE) {
        position++;
        gap = gap == Gap.NONE ? Gap.BLANK : gap;
      } else if (nextLine()) {
        gap = Gap.NEW_LINE;
      } else {
        break;
      }
    }
    start = new Place(line, position + 1);
    return at(0) != END_OF_LINE;
  }

  private boolean nextLine() {
    if (!lines.hasNext()) {
      return false;
    }
    line = lines.next();
    characters = line.text().codePoints().toArray();
    position = 0;
    return true;
  }

  private Token name() {
    int from = position;
    position += at(0) == '*' ? GENERATED.length() : 0;
    skipWord();
    String name = foldedFrom(from);
    if (position - from > LONGEST_NAME) {
      return token(Kind.FAULTY, "a name has at most " + LONGEST_NAME + " characters; shorten it");
    }
    return token(Kind.NAME, name);
  }

  private Token number() {
    int from = position;
    skipWord();
    if (accept('.')) {
      skipWord();
    }
    boolean signed = (at(0) == '+' || at(0) == '-') && isDigit(at(1));
    if (signed && BEFORE_EXPONENT.matcher(foldedFrom(from)).matches()) {
      position++;
      skipWord();
    }
    return token(Kind.NUMBER, foldedFrom(from));
  }

  /** Any number of dashes may open and close a comment, and a line of dashes does both. */
  private Token comment() {
    boolean ruler = gap == Gap.NEW_LINE && RULER.matcher(line.text().stripLeading()).matches();
    skipDashes();
    if (ruler) {
      return token(Kind.SEPARATOR, ",");
    }
    Token comment = commentUpTo(COMMENT);
    skipDashes();
    return comment;
  }

  private Token commentUpTo(String closing) {
    while (at(0) != closing.charAt(0) || closing.length() > 1 && at(1) != closing.charAt(1)) {
      if (at(0) != END_OF_LINE) {
        position++;
      } else if (!nextLine()) {
        return token(Kind.FAULTY, "this comment never ends; close it with " + closing);
      }
    }
    position += closing.length();
    return token(Kind.SEPARATOR, ",");
  }

  /** Within a string the closing quotes, written twice, stand for themselves. */
  private Token string(int quote, int width) {
    String closing = Character.toString(quote).repeat(width);
    StringBuilder text = new StringBuilder();
    while (at(0) != END_OF_LINE) {
      int quotes = 0;
      while (accept(quote)) {
        quotes++;
      }
      text.append(closing.repeat(quotes / (2 * width)));
      text.append(closing, 0, quotes % width);
      if (quotes % (2 * width) >= width) {
        return token(Kind.STRING, text.toString());
      }
      if (quotes == 0) {
        text.appendCodePoint(Character.isSpaceChar(at(0)) ? ' ' : characters[position]);
        position++;
      }
    }
    return unclosed("string", closing, text);
  }

  private Token hexadecimal() {
    StringBuilder digits = new StringBuilder();
    while (!accept('\'')) {
      if (at(0) == END_OF_LINE) {
        return unclosed("hexadecimal constant", "'", digits);
      }
      if (!Character.isWhitespace(at(0))) {
        digits.appendCodePoint(at(0));
      }
      position++;
    }
    return token(Kind.HEXADECIMAL, digits.toString());
  }

  private Token unclosed(String what, String closing, CharSequence content) {
    Optional<String> advice =
        content
            .codePoints()
            .mapToObj(SourceText::typographicQuoteAdvice)
            .flatMap(Optional::stream)
            .findFirst();
    String message = "this " + what + " does not end on its line; close it with " + closing;
    return token(Kind.FAULTY, advice.orElse(message));
  }

  private Token symbol(int character) {
    String text = Character.toString(character);
    if (SYMBOLS.contains(text)) {
      return token(Kind.SYMBOL, text);
    }
    String message = "the character " + Diagnostic.quote(text) + " has no meaning here; remove it";
    return token(Kind.FAULTY, SourceText.typographicQuoteAdvice(character).orElse(message));
  }

  private void skipWord() {
    while (isLetter(at(0)) || isDigit(at(0))) {
      position++;
    }
  }

  private void skipDashes() {
    while (at(0) == '-') {
      position++;
    }
  }

  private boolean accept(int character) {
    boolean found = at(0) == character;
    position += found ? 1 : 0;
    return found;
  }

  private int at(int ahead) {
    int index = position + ahead;
    return index < characters.length ? SourceText.fold(characters[index]) : END_OF_LINE;
  }

  private String foldedFrom(int from) {
    StringBuilder text = new StringBuilder();
    for (int index = from; index < position; index++) {
      text.appendCodePoint(SourceText.fold(characters[index]));
    }
    return text.toString();
  }

  private Token token(Kind kind, String text) {
    return new Token(kind, text, start, gap);
  }

  private static boolean isLetter(int character) {
    return character == '&' || Character.isLetter(character);
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
