package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.core.Diagnostic;
import rechenwerk.geasm.OperandMatcher.Binding;
import rechenwerk.geasm.Type.Keyword;

/** The functions that make machine code of operands: OC and EXPR (2.4.1), and EACH. */
final class Encoder {
  private final Pass pass;

  Encoder(Pass pass) {
    this.pass = pass;
  }

  /** The code of the instruction whose operands are the rest of the card. */
  Code instruction(Symbol head, int column) {
    Scanner scanner = pass.scanner(head.type().keywords());
    List<Token> operands = scanner.rest();
    return encode(head, scanner.keywordsFound(), operands, column);
  }

  /** The code of the data word that is the rest of the card. */
  Code dataWord() {
    int column = pass.card().skipBlanks();
    Scanner scanner = dataScanner();
    List<Token> tokens = scanner.rest();
    if (scanner.keywordsFound().isEmpty() && tokens.get(0).kind() == Token.Kind.SIGN) {
      throw tokens.get(0).fault(ErrorKind.LEADING_DELIMITER, "cannot start a statement");
    }
    Code code = Code.data(pass.settings(), pass.evaluator().value(tokens).orElse(0), column);
    for (Keyword keyword : scanner.keywordsFound()) {
      code.insert(keyword.text(), 1, 0, pass.settings().pieceBits(), keyword.value(), column);
    }
    return code;
  }

  /** A scanner that knows the keywords of data words. */
  Scanner dataScanner() {
    String typeName = pass.settings().text(Variable.SYSEXPRTYP);
    return pass.scanner(pass.tables().type(typeName).orElse(Type.PLAIN).keywords());
  }

  /** Assembles the head once for each operand, and for each character of one that is a text. */
  void each(Symbol head, int column) {
    List<List<Token>> operands = pass.operands();
    if (operands.isEmpty()) {
      throw new Fault(ErrorKind.PARAMETERS, column, head.name() + " takes one operand or more");
    }
    for (List<Token> operand : operands) {
      for (List<Token> item : itemsOf(operand)) {
        pass.emit(head.type().units(), () -> encode(head, List.of(), item, column));
      }
    }
  }

  private static List<List<Token>> itemsOf(List<Token> operand) {
    if (operand.size() != 1 || operand.get(0).kind() != Token.Kind.CHARACTERS) {
      return List.of(operand);
    }
    Token text = operand.get(0);
    return text.text()
        .codePoints()
        .mapToObj(each -> List.of(new Token(text.kind(), Character.toString(each), text.column())))
        .toList();
  }

  private Code encode(Symbol head, List<Keyword> keywords, List<Token> operands, int column) {
    Code code = new Code(pass.settings(), head.type().units());
    if (code.pieceCount() > pass.settings().number(Variable.PSYSBEFL)) {
      String detail = "the type gives " + code.pieceCount() + " pieces, more than PSYSBEFL";
      throw new Fault(ErrorKind.TYPE_FORM, column, detail);
    }
    Token name = new Token(Token.Kind.WORD, head.name(), column);
    code.add(head.name(), valueFor(code, List.of(name)).orElse(0), column);
    for (Keyword keyword : keywords) {
      code.add(keyword.text(), keyword.value(), column);
    }
    List<Binding> bindings = match(head, operands, column);
    List<OptionalLong> values = new ArrayList<>();
    for (Binding binding : bindings) {
      values.add(valueFor(code, binding.expression()));
    }
    values.add(OptionalLong.empty());
    for (int index = 0; index < bindings.size(); index++) {
      Binding binding = bindings.get(index);
      if (values.get(index).isPresent()) {
        long value = values.get(index).getAsLong();
        BoundOperand operand = new BoundOperand(pass, code, binding, value, values.get(index + 1));
        pass.attempt(() -> binding.element().function().apply(operand));
      }
    }
    return code;
  }

  private OptionalLong valueFor(Code code, List<Token> expression) {
    OptionalLong value = OptionalLong.empty();
    try {
      value = pass.evaluator().value(expression);
    } catch (Fault fault) {
      pass.report(fault);
    }
    if (value.isEmpty()) {
      code.markIncomplete();
    }
    return value;
  }

  private List<Binding> match(Symbol head, List<Token> operands, int column) {
    int place = operands.isEmpty() ? column : operands.get(0).column();
    if (head.type().operands().isEmpty()) {
      if (operands.isEmpty()) {
        return List.of();
      }
      throw new Fault(ErrorKind.OPERAND_LIST, place, head.name() + " takes no operands");
    }
    Syntax syntax = head.type().operands().get();
    boolean blankForComma = pass.settings().number(Variable.SYSBLANK) == 1;
    OperandMatcher matcher = new OperandMatcher(operands, blankForComma, pass.meter());
    Optional<List<Binding>> bindings = matcher.match(syntax, 0);
    if (bindings.isEmpty() && !operands.isEmpty()) {
      bindings = matchAfterDelimiter(matcher, syntax, operands.get(0));
    }
    if (bindings.isEmpty()) {
      String form = syntax.depth() == 0 ? syntax.name() : syntax.definition(pass.settings());
      throw new Fault(
          ErrorKind.OPERAND_LIST, place, head.name() + " takes " + form + lackIn(operands, form));
    }
    if (blankForComma) {
      warnOfSplitSums(bindings.get(), operands);
    }
    return bindings.get();
  }

  /** Names a feature that the first sign foreign to an operand list seems to ask for. */
  private static String lackIn(List<Token> operands, String form) {
    return operands.stream()
        .filter(token -> token.kind() == Token.Kind.SIGN && !form.contains(token.text()))
        .findFirst()
        .map(sign -> Evaluator.lackOf(sign.text()))
        .orElse("");
  }

  /** Whoever writes {@code X +1} may mean a sum, and two operands would be a wrong program. */
  private void warnOfSplitSums(List<Binding> bindings, List<Token> operands) {
    for (Binding binding : bindings) {
      Token first = binding.expression().get(0);
      int before = operands.indexOf(first) - 1;
      if (first.is('+') && before >= 0 && operands.get(before).isTerm()) {
        pass.warn(
            first.column(), "a new operand starts here (SYSBLANK); for a sum, drop the blank");
      }
    }
  }

  /**
   * 2.2.2 lets any delimiter stand between the head and its operands. One other than a comma is
   * more likely meant as a keyword that the type lacks.
   */
  private Optional<List<Binding>> matchAfterDelimiter(
      OperandMatcher matcher, Syntax syntax, Token first) {
    if (first.kind() != Token.Kind.SIGN) {
      return Optional.empty();
    }
    Optional<List<Binding>> bindings = matcher.match(syntax, 1);
    if (bindings.isPresent() && !first.is(',')) {
      String sign = Diagnostic.quote(first.text());
      pass.warn(first.column(), sign + " only parts the head from its operands, and sets no bit");
    }
    return bindings;
  }
}
