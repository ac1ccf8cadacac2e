package rechenwerk.geasm;

import java.util.Optional;

/** Takes a card apart into labels and a statement, and passes that on (2.2.2). */
final class Statements {
  private final Pass pass;
  private final Heads heads;
  private boolean warnedOfEnd;

  Statements(Pass pass) {
    this.pass = pass;
    this.heads = new Heads(pass);
  }

  void process(Card card) {
    if (pass.texts().isOpen()) {
      pass.texts().resume();
    } else {
      statement(card);
    }
  }

  private void statement(Card card) {
    if (card.atEnd()) {
      return;
    }
    if (pass.hasEnded()) {
      ignore(card);
      return;
    }
    Token word = afterLabels(card);
    boolean named = pass.settings().isName(word.text());
    boolean assigns = named && card.accept(pass.settings().alphabet().assignment());
    if (pass.conditions().skipping()) {
      skip(assigns ? Optional.empty() : pass.tables().symbol(word.text()), word.column());
    } else if (assigns) {
      new Assignment(pass, word).perform();
    } else if (named && !pass.settings().isReserved(word.text())) {
      instruction(word);
    } else if (!word.text().isEmpty() || !card.atEnd()) {
      heads.dataWord(word.column());
    }
  }

  /** Defines the labels, and takes the word after them. */
  private Token afterLabels(Card card) {
    while (true) {
      Token word = card.word();
      if (!pass.settings().isName(word.text())
          || !card.accept(pass.settings().alphabet().label())) {
        return word;
      }
      if (!pass.conditions().skipping()) {
        pass.protocol().noteLocation(pass.counter().location());
        pass.attempt(() -> pass.symbols().defineLabel(word));
      }
    }
  }

  private void instruction(Token name) {
    Optional<Symbol> symbol = pass.symbols().use(name);
    if (symbol.isPresent()) {
      heads.perform(symbol.get(), name);
      return;
    }
    // In the first pass this may be a data word that starts with a later label.
    pass.counter().advance(1);
    // Other assemblers put a name before some pseudo-operations, as in N EQU 5.
    Token second = pass.card().word();
    if (headOf(pass.tables().symbol(second.text())) == StandardHead.LACK) {
      throw Heads.lacking(second);
    }
    throw name.fault(ErrorKind.UNDEFINED_HEAD, whyUndefined(name.text()));
  }

  private String whyUndefined(String name) {
    if (pass.tables().syntax(name).isPresent()) {
      return "is a syntax element; only a symbol can start a statement";
    }
    return Character.isDigit(name.charAt(0))
        ? "is no number; there are none with a fraction, an exponent or two words"
        : "needs a definition; check its spelling, and --machine";
  }

  private static Head headOf(Optional<Symbol> symbol) {
    return symbol.map(Symbol::head).orElse(StandardHead.NO);
  }

  /** In a part that is skipped, only the bounds of conditional parts count. */
  private void skip(Optional<Symbol> symbol, int column) {
    pass.card().treatRestAsComment();
    Head head = headOf(symbol);
    if (head == StandardHead.COND) {
      pass.conditions().begin(false, pass.card().line(), column);
    } else if (head == StandardHead.ENDC) {
      pass.conditions().end(column);
    }
  }

  private void ignore(Card card) {
    card.treatRestAsComment();
    if (!warnedOfEnd) {
      warnedOfEnd = true;
      pass.warn(card.column(), "the program has ended, so the cards from here on are ignored");
    }
  }
}
