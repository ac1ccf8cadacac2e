package rechenwerk.geasm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Meter;
import rechenwerk.core.SourceLine;

/**
 * One reading of the deck, and all that it has defined up to the current card (3.1). Both passes
 * start with nothing and do the same work, but only the second makes code and reports errors.
 */
final class Pass {
  /** What both passes are given. */
  record Input(
      Invocation invocation, Library library, Functions functions, List<Deck.Source> sources) {}

  private final Input input;
  private final boolean isFinal;
  private final Deck deck;
  private final Symbols symbols;
  private final Protocol protocol;
  private final Tables tables = new Tables();
  private final Counter counter = new Counter(this);
  private final Evaluator evaluator = new Evaluator(this);
  private final Encoder encoder = new Encoder(this);
  private final Texts texts = new Texts(this);
  private final Conditions conditions = new Conditions();
  private final LoadModule module = new LoadModule();
  private final Map<String, List<String>> saved = new TreeMap<>();
  private Settings settings = Settings.presets();
  private Card card;
  private boolean ended;

  private Pass(Input input, Optional<Tables> firstPass, Protocol protocol) {
    this.input = input;
    this.isFinal = firstPass.isPresent();
    this.deck = new Deck(input.sources());
    this.symbols = new Symbols(this, firstPass.orElseGet(Tables::new));
    this.protocol = protocol;
  }

  /** Makes both passes, and returns the second. */
  static Pass assemble(Input input, Protocol protocol) {
    Tables found = new Pass(input, Optional.empty(), new Protocol()).run().tables;
    Pass second = new Pass(input, Optional.of(found), protocol).run();
    Diagnostics diagnostics = input.invocation().diagnostics();
    second.texts.unclosed().ifPresent(diagnostics::add);
    second.conditions.unclosed().forEach(diagnostics::add);
    if (!diagnostics.hasErrors()) {
      second.symbols.brokenPromises().forEach(diagnostics::add);
    }
    return second;
  }

  private Pass run() {
    Statements statements = new Statements(this);
    for (Optional<SourceLine> line = deck.next(); line.isPresent(); line = deck.next()) {
      card = new Card(line.get(), settings);
      protocol.begin(line.get(), deck.source().listed());
      try {
        meter().spend(1);
        attempt(() -> statements.process(card));
      } catch (Abort abort) {
        throw abort.at(line.get(), 1);
      }
      protocol.finish(settings);
      if (isFinal) {
        card.lostText().ifPresent(input.invocation().diagnostics()::add);
      }
    }
    return this;
  }

  /** Does a piece of work, and reports its fault instead of passing it on. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Fault fault) {
      report(fault);
    }
  }

  void report(Fault fault) {
    if (isFinal) {
      input.invocation().diagnostics().add(fault.on(card.line()));
      protocol.noteFault(fault);
    }
  }

  void warn(int column, String message) {
    if (isFinal) {
      input.invocation().diagnostics().add(card.line().warning(column, message));
    }
  }

  /** Writes to the file LIST of 5.5, which is standard output. */
  void print(Supplier<String> text) {
    card.treatRestAsComment();
    if (isFinal) {
      input.invocation().output().print(text.get());
    }
  }

  /** Takes up so many units whether or not their code can be made, so that no label moves. */
  void emit(int units, Supplier<Code> maker) {
    if (isFinal) {
      attempt(() -> store(maker.get()));
    }
    counter.advance(units);
  }

  private void store(Code code) {
    protocol.noteCode(counter.location(), code);
    if (module.add(code, counter)) {
      String address = settings.describe(counter.location());
      warn(1, "the code from " + address + " on replaces code that was assembled earlier");
    }
  }

  /** Sets the program counter to the value of an expression. */
  void locate(List<Token> expression) {
    evaluator.value(expression).ifPresent(to -> counter.moveTo(to, expression.get(0).column()));
    protocol.noteLocation(counter.location());
  }

  Scanner scanner(List<Type.Keyword> keywords) {
    return new Scanner(card, settings.alphabet(), keywords);
  }

  /** Takes the rest of the statement. */
  List<Token> rest() {
    return scanner(List.of()).rest();
  }

  /** Takes the card up to the next delimiter that is no operator. */
  List<Token> expression() {
    return scanner(List.of()).expression();
  }

  /** Takes the rest of the statement as expressions between commas. */
  List<List<Token>> operands() {
    int column = card.skipBlanks();
    List<List<Token>> operands = card.atEnd() ? List.of() : Token.split(rest(), ',');
    if (operands.stream().anyMatch(List::isEmpty)) {
      throw new Fault(ErrorKind.PARAMETERS, column, "an operand is missing beside a comma");
    }
    return operands;
  }

  void change(Settings changed) {
    settings = changed;
  }

  void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  boolean isFinal() {
    return isFinal;
  }

  Location origin() {
    return card.line().location();
  }

  Card card() {
    return card;
  }

  Settings settings() {
    return settings;
  }

  Tables tables() {
    return tables;
  }

  Symbols symbols() {
    return symbols;
  }

  Counter counter() {
    return counter;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Encoder encoder() {
    return encoder;
  }

  Texts texts() {
    return texts;
  }

  Conditions conditions() {
    return conditions;
  }

  Deck deck() {
    return deck;
  }

  Protocol protocol() {
    return protocol;
  }

  LoadModule module() {
    return module;
  }

  /** The lines of the files that SAVE has asked for, by name. */
  Map<String, List<String>> saved() {
    return saved;
  }

  Library library() {
    return input.library();
  }

  Functions functions() {
    return input.functions();
  }

  Meter meter() {
    return input.invocation().meter();
  }
}
