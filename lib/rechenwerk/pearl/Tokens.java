package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rechenwerk.core.Limits;
import rechenwerk.pearl.Token.Kind;

/** The pieces that all parsers are made of. Each reports what it misses, and then rejects. */
final class Tokens extends TokenStream {
  /** Numbers are cut to this, which is beyond every limit and within a long when multiplied. */
  private static final int HUGE = 999_999_999;

  /** Leaves the whole file, since a limit has been passed. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  private final Findings findings;
  private int depth;
  private boolean notIsDeclared;

  Tokens(List<Token> all, Findings findings) {
    super(all);
    this.findings = findings;
  }

  Findings findings() {
    return findings;
  }

  void noteDeclared(Token name) {
    notIsDeclared |= name.is("NOT");
  }

  /** Whether the file has so far declared something with the name of the operator NOT. */
  boolean notIsDeclared() {
    return notIsDeclared;
  }

  /** Takes the next token if it is the name of one of some constants. */
  <E extends Enum<E>> Optional<E> accept(E[] choices) {
    return Arrays.stream(choices).filter(choice -> accept(choice.name())).findFirst();
  }

  <E extends Enum<E>> E expect(E[] choices) {
    return accept(choices).orElseThrow(() -> expected(Arrays.asList(choices)));
  }

  Token expect(String spelling) {
    if (!at(spelling)) {
      throw expected(List.of(spelling));
    }
    return take();
  }

  private Rejection expected(List<?> spellings) {
    String list =
        spellings.stream().map(each -> "'" + each + "'").collect(Collectors.joining(" / "));
    return mistake(SyntaxProblem.EXPECTED, list);
  }

  Token name() {
    if (!at(Kind.NAME)) {
      throw mistake(peek(-1).is(",") ? SyntaxProblem.NAME_AFTER_COMMA : SyntaxProblem.NAME);
    }
    return take();
  }

  int integer() {
    if (!at(Kind.INTEGER)) {
      throw mistake(SyntaxProblem.INTEGER);
    }
    return valueOf(take().text());
  }

  /** An integer that must lie within bounds. */
  int integer(int least, int most) {
    Token number = peek();
    int value = integer();
    if (value < least || value > most) {
      throw mistake(number, SyntaxProblem.NUMBER_RANGE, number, least, most);
    }
    return value;
  }

  static int valueOf(String digits) {
    long value = 0;
    for (char digit : digits.toCharArray()) {
      value = Math.min(HUGE, value * 10 + digit - '0');
    }
    return (int) value;
  }

  /** One item or more, separated by commas. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  <T> T bracketed(Supplier<T> content) {
    expect("(");
    T result = nested(content);
    expect(")");
    return result;
  }

  /** A list in brackets, or nothing if no bracket follows. */
  <T> List<T> optionalList(Supplier<T> item) {
    return at("(") ? bracketed(() -> list(item)) : List.of();
  }

  /** What follows a word, if that word is next. */
  <T> Optional<T> after(String word, Supplier<T> content) {
    return accept(word) ? Optional.of(content.get()) : Optional.empty();
  }

  <T> T nested(Supplier<T> content) {
    if (depth == Limits.NESTING) {
      throw new TooDeep();
    }
    depth++;
    try {
      return content.get();
    } finally {
      depth--;
    }
  }

  /** Whether the parser is within a bracket or a body, and so not at module level. */
  boolean isNested() {
    return depth > 0;
  }

  /** The semicolon that ends a unit. If it is missing at the end of a line, parsing goes on. */
  void semicolon() {
    if (accept(";")) {
      return;
    }
    if (atFault()) {
      throw new Rejection();
    }
    findings.report(peek(-1).end(), SyntaxProblem.SEMICOLON);
    if (!atFreshStart()) {
      throw new Rejection();
    }
  }

  Rejection mistake(SyntaxProblem problem, Object... details) {
    return mistake(peek(), problem, details);
  }

  Rejection mistake(Token token, SyntaxProblem problem, Object... details) {
    if (!atFault()) {
      findings.report(token, problem, details);
    }
    return new Rejection();
  }
}
