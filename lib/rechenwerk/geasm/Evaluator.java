package rechenwerk.geasm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;

/** Works out expressions from left to right, with no precedence (2.2.6). */
final class Evaluator {
  private static final int LAST_ASCII = 127;

  private final Pass pass;

  Evaluator(Pass pass) {
    this.pass = pass;
  }

  /** The value; empty if a name has none, which is reported without giving up the card. */
  OptionalLong value(List<Token> tokens) {
    return evaluate(tokens, pass.settings().radix());
  }

  /** A value that shapes the language, so that its names must be defined before this card (3.1). */
  long known(List<Token> tokens) {
    return known(tokens, pass.settings().radix());
  }

  /** A base is always written in decimal, or there would be no way to say eight in octal. */
  long knownBase(List<Token> tokens) {
    // SYSZAHL may have lost the 8 already, as in 2.2.2.1.
    if (tokens.size() == 1 && Numerals.isDecimal(tokens.get(0))) {
      return Numerals.decimal(tokens.get(0));
    }
    return known(tokens, Numerals.DECIMAL);
  }

  /** The ASCII code of a character, or an error of the given kind. */
  static int codeOf(int character, ErrorKind kind, int column) {
    if (character > LAST_ASCII) {
      String lack = Diagnostic.quote(Character.toString(character)) + " has no ASCII code";
      throw new Fault(kind, column, SourceText.typographicQuoteAdvice(character).orElse(lack));
    }
    return character;
  }

  private long known(List<Token> tokens, int radix) {
    for (Token token : tokens) {
      if (isSymbol(token) && pass.tables().symbol(token.text()).isEmpty()) {
        throw token.fault(ErrorKind.UNDEFINED_SYMBOL, "must be defined before this card");
      }
    }
    return evaluate(tokens, radix)
        .orElseThrow(() -> tokens.get(0).fault(ErrorKind.UNDEFINED_SYMBOL, "has no value yet"));
  }

  private OptionalLong evaluate(List<Token> tokens, int radix) {
    checkForm(tokens);
    OptionalLong result = OptionalLong.of(0);
    Operator pending = Operator.ADD;
    boolean afterTerm = false;
    for (Token token : tokens) {
      if (token.isTerm()) {
        result = combine(result, pending, term(token, radix), token);
      } else {
        // Where no term stands before an operator, a zero is assumed.
        result = afterTerm ? result : combine(result, pending, OptionalLong.of(0), token);
        pending = pass.settings().alphabet().operator(token.text().codePointAt(0)).orElseThrow();
      }
      afterTerm = token.isTerm();
    }
    return result;
  }

  private void checkForm(List<Token> tokens) {
    if (tokens.isEmpty()) {
      throw pass.card().fault(ErrorKind.EXPRESSION, "a value is missing");
    }
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.BLANK) {
        throw new Fault(ErrorKind.EXPRESSION, token.column(), "an operator is missing");
      }
      if (token.kind() == Token.Kind.SIGN) {
        throw token.fault(
            ErrorKind.EXPRESSION, "is not an operator (SYSARITH)" + lackOf(token.text()));
      }
    }
    Token last = tokens.get(tokens.size() - 1);
    if (!last.isTerm()) {
      throw last.fault(
          ErrorKind.EXPRESSION, "needs a value after it" + lackOf(pass.card().typedRest()));
    }
  }

  /** What to add to a message if a text begins as the expressions of other assemblers may. */
  static String lackOf(String text) {
    if (text.strip().startsWith("(")) {
      return "; an expression has no brackets";
    }
    return text.strip().matches("[<=>].*") ? "; there are no comparisons or literals" : "";
  }

  private static OptionalLong combine(
      OptionalLong left, Operator operator, OptionalLong right, Token place) {
    if (left.isEmpty() || right.isEmpty()) {
      return OptionalLong.empty();
    }
    if (operator == Operator.DIVIDE && right.getAsLong() == 0) {
      throw new Fault(ErrorKind.EXPRESSION, place.column(), "division by zero");
    }
    try {
      return OptionalLong.of(operator.apply(left.getAsLong(), right.getAsLong()));
    } catch (ArithmeticException overflow) {
      throw new Fault(ErrorKind.EXPRESSION, place.column(), "the value has more than 63 bits");
    }
  }

  private OptionalLong term(Token token, int radix) {
    Settings settings = pass.settings();
    if (token.kind() == Token.Kind.CHARACTERS) {
      return OptionalLong.of(character(token));
    }
    if (isSymbol(token)) {
      return symbol(token);
    }
    if (settings.isCounter(token.text())) {
      return OptionalLong.of(pass.counter().location());
    }
    Optional<Variable> variable = Variable.named(token.text());
    if (variable.isEmpty()) {
      return OptionalLong.of(settings.numerals().valueOf(token, radix));
    }
    if (variable.get().form() != Variable.Form.NUMBER) {
      throw token.fault(ErrorKind.EXPRESSION, "does not hold a number");
    }
    return OptionalLong.of(settings.number(variable.get()));
  }

  private boolean isSymbol(Token token) {
    return token.kind() == Token.Kind.WORD
        && pass.settings().isName(token.text())
        && !pass.settings().isReserved(token.text());
  }

  private static int character(Token token) {
    if (token.text().codePointCount(0, token.text().length()) != 1) {
      throw token.fault(ErrorKind.EXPRESSION, "is not one character");
    }
    return codeOf(token.text().codePointAt(0), ErrorKind.EXPRESSION, token.column());
  }

  private OptionalLong symbol(Token name) {
    Optional<Symbol> symbol = pass.symbols().use(name);
    if (symbol.isPresent() && symbol.get().value().isPresent()) {
      return symbol.get().value();
    }
    if (pass.isFinal()) {
      pass.report(name.fault(ErrorKind.UNDEFINED_SYMBOL, whyUndefined(name.text())));
    }
    return OptionalLong.empty();
  }

  private String whyUndefined(String name) {
    if (pass.symbols().exists(name)) {
      return "depends on a name that has no value where it is used; define that one earlier";
    }
    return pass.tables().syntax(name).isPresent()
        ? "is a syntax element, and has no value"
        : "needs a label or an assignment";
  }
}
