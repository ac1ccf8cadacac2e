package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import rechenwerk.geasm.Syntax.EndElement;
import rechenwerk.geasm.Syntax.OperandList;

/** Reads the definition of an end element or an operand list (2.2.3.1). */
final class SyntaxDefinition {
  private static final String END_FORM = "write EL, EL,function or EL,function(op1,op2,op3)";

  /** A parameter is a half word (4.2). */
  private static final int PARAMETER_BITS = 16;

  private final Pass pass;
  private final Card card;
  private final Token name;

  SyntaxDefinition(Pass pass, Token name) {
    this.pass = pass;
    this.card = pass.card();
    this.name = name;
  }

  /** Reads what follows {@code EL}. */
  EndElement endElement() {
    card.accept(',');
    Token code = card.word();
    if (code.text().isEmpty()) {
      code = new Token(Token.Kind.WORD, StandardEnd.SH.name(), code.column());
    }
    EndFunction function = pass.functions().end(code);
    List<OptionalInt> parameters = new ArrayList<>();
    boolean bracket = card.accept('(');
    while (parameters.size() < EndElement.PARAMETERS) {
      boolean given = bracket && (parameters.isEmpty() || card.accept(','));
      parameters.add(given ? parameter() : OptionalInt.empty());
    }
    if (bracket && !card.accept(')') || !card.atEnd()) {
      throw card.fault(ErrorKind.INCOMPLETE_SYNTAX, END_FORM);
    }
    return new EndElement(name.text(), code.text(), function, parameters);
  }

  /**
   * The list's own name right after the assignment sign marks a left delimiter. In a definition
   * that starts so, it does the same at the start of a later alternative.
   */
  OperandList operandList(List<Token> tokens) {
    boolean marksDelimiters = isOwnName(tokens.get(0));
    List<List<Part>> alternatives = new ArrayList<>();
    for (List<Token> written : Token.split(tokens, '|')) {
      List<Token> rest = marksDelimiters ? withoutMark(written) : written;
      alternatives.add(alternative(rest, rest.size() < written.size()));
    }
    if (alternatives.stream().allMatch(SyntaxDefinition::isRecursive)) {
      throw name.fault(ErrorKind.INCOMPLETE_SYNTAX, "needs an alternative without itself");
    }
    return OperandList.of(name.text(), alternatives);
  }

  private OptionalInt parameter() {
    List<Token> expression = pass.expression();
    if (expression.isEmpty()) {
      return OptionalInt.empty();
    }
    long value = pass.evaluator().known(expression);
    if (!Bits.fit(value, PARAMETER_BITS)) {
      throw expression.get(0).fault(ErrorKind.TOO_LARGE, "is too much for a parameter of 16 bits");
    }
    return OptionalInt.of((int) value);
  }

  private List<Token> withoutMark(List<Token> tokens) {
    if (tokens.isEmpty() || !isOwnName(tokens.get(0))) {
      return tokens;
    }
    boolean blank = tokens.size() > 1 && tokens.get(1).is(' ');
    return tokens.subList(blank ? 2 : 1, tokens.size());
  }

  private List<Part> alternative(List<Token> tokens, boolean marked) {
    if (tokens.stream().noneMatch(Token::isTerm) || tokens.get(tokens.size() - 1).is(',')) {
      throw name.fault(ErrorKind.INCOMPLETE_SYNTAX, "lacks an element after a ',' or beside a '|'");
    }
    if (!marked && !tokens.get(0).isTerm()) {
      String advice = "needs the list's own name before it, at the start of the definition";
      throw tokens.get(0).fault(ErrorKind.INCOMPLETE_SYNTAX, advice);
    }
    return tokens.stream().map(this::part).toList();
  }

  private Part part(Token token) {
    if (!token.isTerm()) {
      return new Part.Delimiter(token.text().codePointAt(0));
    }
    return isOwnName(token)
        ? new Part.Recursion(token.text())
        : new Part.Element(pass.tables().requireSyntax(token));
  }

  private boolean isOwnName(Token token) {
    return token.kind() == Token.Kind.WORD && token.text().equals(name.text());
  }

  private static boolean isRecursive(List<Part> alternative) {
    return alternative.stream().anyMatch(part -> part instanceof Part.Recursion);
  }
}
