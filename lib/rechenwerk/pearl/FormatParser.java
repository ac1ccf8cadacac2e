package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.FormatItem.Key;
import rechenwerk.pearl.Statement.Layout;

/** Parses format lists (4-6.3.1, 4-6.5.1). */
final class FormatParser {
  private static final int WIDEST_FIELD = 9_999;

  private final Tokens tokens;

  FormatParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The format of a transfer. 4-6.2.4.2 writes a remote one without the outer brackets. */
  Layout layout() {
    if (tokens.at("R")) {
      return remote();
    }
    if (tokens.peek(1).is("R")) {
      return tokens.bracketed(this::remote);
    }
    return new Layout(list(), Optional.empty());
  }

  /** A list with its brackets. */
  List<FormatItem> list() {
    return tokens.bracketed(() -> tokens.list(this::item));
  }

  private Layout remote() {
    tokens.expect("R");
    return new Layout(List.of(), Optional.of(tokens.bracketed(tokens::name)));
  }

  private FormatItem item() {
    int times = times();
    if (tokens.at("(")) {
      return new FormatItem.Group(times, list());
    }
    Token at = tokens.peek();
    Key key = key();
    if (key.numbers() == 0) {
      if (tokens.at("(")) {
        throw tokens.mistake(SyntaxProblem.FORMAT_WITHOUT_WIDTH, key);
      }
      return new FormatItem.Element(at, times, key, List.of());
    }
    if (!tokens.at("(")) {
      throw tokens.mistake(SyntaxProblem.FORMAT_WIDTH, key);
    }
    return new FormatItem.Element(at, times, key, tokens.bracketed(() -> numbers(key)));
  }

  /** 4-6.3.1 has the factor in brackets, and before a list also without. */
  private int times() {
    boolean bracketed = tokens.at("(") && tokens.peek(2).is(")");
    if (bracketed && tokens.peek(1).kind() == Token.Kind.INTEGER) {
      return tokens.bracketed(this::factor);
    }
    if (!tokens.at(Token.Kind.INTEGER)) {
      return 1;
    }
    if (!tokens.peek(1).is("(")) {
      throw tokens.mistake(SyntaxProblem.FACTOR, tokens.peek());
    }
    return factor();
  }

  private int factor() {
    Token number = tokens.peek();
    int factor = tokens.integer(0, (int) Type.LARGEST_FIXED);
    if (factor == 0) {
      tokens.findings().report(number, Liberty.ZERO_FACTOR);
    }
    return factor;
  }

  private Key key() {
    if (tokens.accept("B")) {
      return Key.B1;
    }
    if (tokens.at("YI")) {
      tokens.findings().report(tokens.take(), Liberty.UNDESCRIBED_FORMAT);
      return Key.OM;
    }
    return tokens.accept(Key.values()).orElseThrow(() -> tokens.mistake(SyntaxProblem.FORMAT));
  }

  private List<Integer> numbers(Key key) {
    int width = tokens.integer(1, WIDEST_FIELD);
    if (key.numbers() > 1 && tokens.accept(",")) {
      return List.of(width, tokens.integer(0, key == Key.D ? 1 : WIDEST_FIELD));
    }
    return List.of(width);
  }
}
