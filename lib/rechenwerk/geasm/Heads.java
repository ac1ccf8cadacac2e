package rechenwerk.geasm;

import java.util.List;

/** Runs the function of the symbol that heads a statement (2.4, 5.3.1). */
final class Heads {
  private final Pass pass;
  private final FileFunctions files;

  Heads(Pass pass) {
    this.pass = pass;
    this.files = new FileFunctions(pass);
  }

  /** The card stands just behind the name. */
  void perform(Symbol symbol, Token name) {
    if (symbol.head() instanceof Head.Own own) {
      own.function().apply(new OwnStatement(pass, name));
    } else {
      perform((StandardHead) symbol.head(), symbol, name);
    }
  }

  /** Assembles the statement that starts at a column as a data word. */
  void dataWord(int column) {
    pass.card().moveTo(column);
    pass.emit(1, pass.encoder()::dataWord);
  }

  private void perform(StandardHead function, Symbol symbol, Token name) {
    int column = name.column();
    switch (function) {
      case OC -> pass.emit(symbol.type().units(), () -> pass.encoder().instruction(symbol, column));
      case EXPR -> dataWord(column);
      case EACH -> pass.encoder().each(symbol, column);
      case ATXT, TXTE, TXTO, TXTF -> pass.texts().begin(function);
      case TXTM -> pass.texts().setOrder(pass.evaluator().value(operand(name)).orElse(0));
      case TXTN -> pass.texts().setEnding(pass.evaluator().known(operand(name)));
      case RDX -> set(Variable.SYSBASIS, pass.evaluator().knownBase(operand(name)), column);
      case ABLK -> reserve(name);
      case ALOC -> pass.locate(operand(name));
      case SECT -> enterSection(name);
      case AEND -> end(name);
      case BSIM -> beginSimulation(name);
      case ESIM -> endSimulation(name);
      case COND -> beginCondition(name);
      case ENDC -> pass.conditions().end(column);
      case DEF -> new SymbolDefinition(pass).defineLike(symbol);
      case COPY, MCOP -> files.copy(function, name);
      case SAVE -> files.save();
      case GETD -> files.load();
      case GR -> pass.print(() -> TableLists.grammar(pass.tables(), pass.settings()));
      case LOPC -> pass.print(() -> TableLists.operationCodes(pass.tables(), pass.settings()));
      case LACK -> throw lacking(name);
      case NO -> pass.card().treatRestAsComment();
    }
  }

  static Fault lacking(Token name) {
    return name.fault(ErrorKind.UNDEFINED_HEAD, "is not supported; do without it");
  }

  private void reserve(Token name) {
    List<Token> length = operand(name);
    pass.protocol().noteLocation(pass.counter().location());
    pass.counter().reserve(pass.evaluator().value(length).orElse(0), length.get(0).column());
  }

  private void enterSection(Token name) {
    operands(name, 0, 0, "no operand");
    pass.counter().enterSection(name.text(), pass.evaluator().known(List.of(name)), name.column());
  }

  private void end(Token name) {
    pass.end();
    for (List<Token> operand : operands(name, 0, 1, "at most a start address")) {
      long start = pass.evaluator().value(operand).orElse(0);
      pass.counter().requireAddress(start, operand.get(0).column());
      pass.module().startAt(start);
    }
  }

  private void beginSimulation(Token name) {
    List<List<Token>> operands = operands(name, 0, 3, "at most an origin, SYSEINHEIT and SYSWOCNT");
    long origin = operands.isEmpty() ? 0 : pass.evaluator().value(operands.get(0)).orElse(0);
    pass.counter().beginSimulation(origin, name.column());
    List<Variable> sizes = List.of(Variable.SYSEINHEIT, Variable.SYSWOCNT);
    for (int index = 1; index < operands.size(); index++) {
      set(sizes.get(index - 1), pass.evaluator().known(operands.get(index)), name.column());
    }
  }

  private void endSimulation(Token name) {
    Settings real = pass.counter().endSimulation(name.column());
    for (Variable size : List.of(Variable.SYSEINHEIT, Variable.SYSWOCNT, Variable.SYSMAXADR)) {
      set(size, real.number(size), name.column());
    }
    operands(name, 0, 0, "no operand");
  }

  /** A condition with an error still opens a part, so that its ENDC finds one. */
  private void beginCondition(Token name) {
    boolean holds = false;
    try {
      long signs = pass.evaluator().known(List.of(name));
      holds = Conditions.allows(signs, pass.evaluator().known(operand(name)));
    } finally {
      pass.conditions().begin(holds, pass.card().line(), name.column());
    }
  }

  private void set(Variable variable, long value, int column) {
    pass.change(pass.settings().with(variable, value, column));
  }

  private List<Token> operand(Token name) {
    return operands(name, 1, 1, "one operand").get(0);
  }

  private List<List<Token>> operands(Token name, int fewest, int most, String expected) {
    // A comma may follow the head (2.2.2), unless it could mean that a first operand is left out.
    if (most == 1) {
      pass.card().accept(',');
    }
    List<List<Token>> operands = pass.operands();
    if (operands.size() < fewest || operands.size() > most) {
      throw name.fault(ErrorKind.PARAMETERS, "takes " + expected);
    }
    return operands;
  }
}
