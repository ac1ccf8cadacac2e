package rechenwerk.geasm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads {@code value[,[type][,function]]} (2.2.5.1), and defines the symbol. */
final class SymbolDefinition {
  private static final String FORM =
      "write name=value, name=value,type or name=value,type,function";

  private final Pass pass;
  private final Card card;

  SymbolDefinition(Pass pass) {
    this.pass = pass;
    this.card = pass.card();
  }

  void define(Token name) {
    OptionalLong value = value();
    Type type = Type.PLAIN;
    Head head = StandardHead.EXPR;
    if (card.accept(',')) {
      Token typeName = card.word();
      type = typeName.text().isEmpty() ? type : pass.tables().requireType(typeName);
    }
    if (card.accept(',')) {
      Token code = card.word();
      head = code.text().isEmpty() ? head : pass.functions().head(code);
    }
    finish(new Symbol(name.text(), value, type, head, pass.origin()), name);
  }

  /** The function DEF: {@code name=value} makes an operation code if the model has a type. */
  void defineLike(Symbol model) {
    Token name = card.word();
    boolean free = pass.settings().isName(name.text()) && !pass.settings().isReserved(name.text());
    if (!free || !card.accept(pass.settings().alphabet().assignment())) {
      throw card.fault(ErrorKind.PARAMETERS, model.name() + " takes name=value");
    }
    Head head = model.type() == Type.PLAIN ? StandardHead.EXPR : StandardHead.OC;
    Symbol symbol = new Symbol(name.text(), value(), model.type(), head, pass.origin());
    // A file of the maker's definitions repeats what the machine's description has said already.
    Optional<Symbol> older = pass.tables().symbol(name.text());
    finish(older.filter(same -> same.value().equals(symbol.value())).orElse(symbol), name);
  }

  private void finish(Symbol symbol, Token name) {
    if (!card.atEnd()) {
      throw card.fault(ErrorKind.ASSIGNMENT, FORM);
    }
    pass.symbols().assign(symbol, name.column());
  }

  /** After an error the second pass goes on with 0, so that the symbol's uses stay quiet. */
  private OptionalLong value() {
    Token first = card.word();
    Optional<Symbol> head = pass.tables().symbol(first.text()).filter(this::startsInstruction);
    OptionalLong value = head.isPresent() ? instruction(head.get(), first) : expression(first);
    return pass.isFinal() ? OptionalLong.of(value.orElse(0)) : value;
  }

  /** Whether operands follow an operation code, as in {@code BACK=JMP 0,3}. */
  private boolean startsInstruction(Symbol symbol) {
    return symbol.head() == StandardHead.OC
        && !card.atEnd()
        && card.peek() != ','
        && pass.settings().alphabet().operator(card.peek()).isEmpty();
  }

  private OptionalLong instruction(Symbol head, Token name) {
    Code code = pass.encoder().instruction(head, name.column());
    if (code.pieceCount() != 1) {
      throw name.fault(ErrorKind.TOO_LARGE, "has more than one piece, so it is not a value");
    }
    return code.isComplete() ? OptionalLong.of(code.piece(1)) : OptionalLong.empty();
  }

  private OptionalLong expression(Token first) {
    card.moveTo(first.column());
    Scanner scanner = pass.encoder().dataScanner();
    List<Token> expression = scanner.expression();
    if (expression.isEmpty()) {
      throw card.fault(ErrorKind.ASSIGNMENT, FORM);
    }
    OptionalLong value = pass.evaluator().value(expression);
    long marks = 0;
    for (Type.Keyword keyword : scanner.keywordsFound()) {
      marks |= keyword.value();
    }
    return value.isPresent() ? OptionalLong.of(value.getAsLong() | marks) : value;
  }
}
