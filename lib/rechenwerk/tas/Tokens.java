package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;
import rechenwerk.tas.Token.Gap;
import rechenwerk.tas.Token.Kind;

/** The parser's view of the text: it can look ahead, and back as far as the start of the unit. */
final class Tokens {
  private final Scanner scanner;
  private final List<Token> window = new ArrayList<>();
  private int position;
  private int depth;

  Tokens(List<TasLine> lines) {
    this.scanner = new Scanner(lines);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    while (window.size() <= position + ahead) {
      window.add(scanner.next());
    }
    return window.get(position + ahead);
  }

  Token take() {
    Token token = peek();
    position++;
    depth += token.is("(") ? 1 : 0;
    depth -= token.is(")") && depth > 0 ? 1 : 0;
    return token;
  }

  boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw peek().unexpected(Diagnostic.quote(symbol));
    }
  }

  Token expect(Kind kind, String description) {
    if (!peek().is(kind)) {
      throw peek().unexpected(description);
    }
    return take();
  }

  /** Takes a run of letters and digits. */
  Token word(String description) {
    if (!peek().isWord()) {
      throw peek().unexpected(description);
    }
    return take();
  }

  /** Reads a list in parentheses, with at least one element. */
  void list(Runnable element) {
    Token opening = peek();
    expect("(");
    if (depth > Limits.NESTING) {
      throw opening.reject("literals are nested past the limit of " + Limits.NESTING);
    }
    skipSeparators();
    do {
      if (peek().is(Kind.END) || atLabel()) {
        throw opening.reject("this parenthesis is not closed; add ')'");
      }
      element.run();
      if (!peek().is(")")) {
        endUnit();
      }
    } while (!accept(")"));
  }

  boolean atLabel() {
    return peek().is(Kind.NAME) && (peek(1).is("=") || peek(1).is(".") && peek(2).is("="));
  }

  /** The report often leaves out the comma at the end of a line (I 5.4.1). */
  void endUnit() {
    if (!peek().is(Kind.SEPARATOR) && !peek().is(Kind.END) && peek().gap() != Gap.NEW_LINE) {
      throw peek().unexpected("a comma");
    }
    skipSeparators();
  }

  void skipSeparators() {
    while (peek().is(Kind.SEPARATOR)) {
      take();
    }
  }

  /** Forgets all that lies before. */
  void beginUnit() {
    window.subList(0, position).clear();
    position = 0;
    depth = 0;
  }

  /** Skips what is left of a faulty unit, but no more than the rest of the line. */
  void recover() {
    while (position == 0 || !atBoundary()) {
      take();
    }
  }

  /** A mark for {@link #since}. */
  int position() {
    return position;
  }

  List<Token> since(int mark) {
    return window.subList(mark, position);
  }

  private boolean atBoundary() {
    Token next = peek();
    return next.is(Kind.END) || next.gap() == Gap.NEW_LINE || next.is(Kind.SEPARATOR) && depth == 0;
  }
}
