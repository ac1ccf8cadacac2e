package rechenwerk.geasm;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A card of the form {@code name = ...}. What stands on the right decides which table the name goes
 * into (2.2.3 to 2.2.5), unless the name is a system variable.
 */
final class Assignment {
  private final Pass pass;
  private final Card card;
  private final Token name;

  Assignment(Pass pass, Token name) {
    this.pass = pass;
    this.card = pass.card();
    this.name = name;
  }

  void perform() {
    Optional<Variable> variable = Variable.named(name.text());
    if (variable.isPresent()) {
      set(variable.get());
    } else if (card.atEnd()) {
      throw card.fault(ErrorKind.ASSIGNMENT, "the right side is missing");
    } else if (pass.settings().isCounter(name.text())) {
      pass.locate(pass.rest());
    } else if (card.accept('(')) {
      pass.tables().add(new TypeDefinition(pass).read(name), name.column());
    } else {
      defineSyntaxOrSymbol();
    }
  }

  private void defineSyntaxOrSymbol() {
    int start = card.column();
    SyntaxDefinition syntax = new SyntaxDefinition(pass, name);
    String first = card.word().text();
    if (first.equals("EL") && (card.atEnd() || card.peek() == ',')) {
      pass.tables().add(syntax.endElement(), name.column());
      return;
    }
    card.moveTo(start);
    if (pass.settings().isName(first)) {
      List<Token> tokens = pass.rest();
      if (isOperandList(tokens)) {
        pass.tables().add(syntax.operandList(tokens), name.column());
        return;
      }
      card.moveTo(start);
    }
    new SymbolDefinition(pass).define(name);
  }

  /**
   * A name can be both a syntax element and a symbol, as GOTO is in the appendix. So the right side
   * is a list if it names only syntax elements, and also if it names some and cannot be a symbol's.
   */
  private boolean isOperandList(List<Token> tokens) {
    Token first = tokens.get(0);
    List<Token> terms = tokens.stream().filter(Token::isTerm).toList();
    boolean calculates =
        tokens.stream().anyMatch(each -> each.kind() == Token.Kind.OPERATOR && !each.is('|'));
    if (pass.symbols().exists(first.text())) {
      return !calculates && terms.stream().allMatch(this::isSyntax) && namesElement(terms);
    }
    return namesElement(terms) && !namesTypeOrFunction(tokens);
  }

  private boolean namesElement(List<Token> terms) {
    return terms.stream().anyMatch(term -> pass.tables().syntax(term.text()).isPresent());
  }

  private boolean isSyntax(Token term) {
    return term.text().equals(name.text()) || pass.tables().syntax(term.text()).isPresent();
  }

  private boolean namesTypeOrFunction(List<Token> tokens) {
    List<List<Token>> fields = Token.split(tokens, ',');
    if (fields.size() < 2) {
      return false;
    }
    String second = Token.join(fields.get(1));
    return pass.tables().type(second).isPresent() && pass.tables().syntax(second).isEmpty();
  }

  private void set(Variable variable) {
    int column = card.skipBlanks();
    String value =
        switch (variable.form()) {
          case SIGN -> sign();
          case STRING -> card.squeezedRest();
          case NUMBER -> Long.toString(number(variable));
        };
    if (value.isEmpty() && !variable.preset().isEmpty()) {
      throw card.fault(ErrorKind.ASSIGNMENT, "the right side is missing");
    }
    if (variable == Variable.SYSEXPRTYP && !value.isEmpty()) {
      pass.tables().requireType(new Token(Token.Kind.WORD, value, column));
    }
    pass.change(pass.settings().with(Map.of(variable, value), column));
  }

  /** The first character counts even if it is the comment delimiter, as in 2.2.2.1. */
  private String sign() {
    int column = card.column();
    card.takeTyped();
    return card.since(column) + card.squeezedRest();
  }

  private long number(Variable variable) {
    boolean base = variable == Variable.SYSBASIS || variable == Variable.SYSLISTBAS;
    return base ? pass.evaluator().knownBase(pass.rest()) : pass.evaluator().known(pass.rest());
  }
}
