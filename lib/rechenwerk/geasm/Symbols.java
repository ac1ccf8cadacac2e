package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/**
 * The symbols as one pass sees them (3.1). A name that the second pass has not defined yet has the
 * meaning that the first pass found, and that meaning must then come true.
 */
final class Symbols {
  private record EarlyUse(Token name, SourceLine line) {}

  private final Pass pass;
  private final Tables firstPass;
  private final Map<String, EarlyUse> earlyUses = new LinkedHashMap<>();
  private final Map<String, Firmness> firmness = new HashMap<>();

  /** By how much the last label has moved; the labels that only follow it need no message. */
  private long drift;

  Symbols(Pass pass, Tables firstPass) {
    this.pass = pass;
    this.firstPass = firstPass;
  }

  boolean exists(String name) {
    return pass.tables().symbol(name).or(() -> firstPass.symbol(name)).isPresent();
  }

  /** The symbol of this name, wherever in the deck it is defined. */
  Optional<Symbol> use(Token name) {
    Optional<Symbol> symbol = pass.tables().symbol(name.text());
    if (symbol.isEmpty()) {
      symbol = firstPass.symbol(name.text());
      symbol.ifPresent(early -> noteEarlyUse(early, name));
    }
    symbol.ifPresent(pass.protocol()::noteUse);
    return symbol;
  }

  void defineLabel(Token name) {
    if (pass.settings().isReserved(name.text())) {
      throw name.fault(ErrorKind.LABEL_REDEFINED, "is a system variable; choose another name");
    }
    long location = pass.counter().location();
    Symbol label = Symbol.plain(name.text(), OptionalLong.of(location), pass.origin());
    add(label, name.column(), ErrorKind.LABEL_REDEFINED);
    long expected = firstPass.symbol(name.text()).orElse(label).value().orElse(location);
    long earlierDrift = drift;
    drift = location - expected;
    if (drift != 0 && drift != earlierDrift) {
      throw name.fault(
          ErrorKind.LABEL_REDEFINED,
          "was "
              + pass.settings().describe(expected)
              + " in the first pass and is "
              + pass.settings().describe(location)
              + " in the second; define what sets a length or an origin before its use");
    }
  }

  /** Defines a symbol by an assignment, as firmly as SYSREDEF says. */
  void assign(Symbol symbol, int column) {
    String name = symbol.name();
    Firmness wanted = pass.settings().firmness();
    boolean isNew = pass.tables().symbol(name).isEmpty();
    if (isNew && wanted == Firmness.YIELDING && isTakenOver(symbol)) {
      firmness.put(name, wanted);
      return;
    }
    if (firmness.get(name) == Firmness.VARIABLE) {
      pass.tables().add(symbol);
      return;
    }
    define(symbol, column);
    if (pass.tables().symbol(name).orElseThrow().origin().equals(pass.origin())) {
      firmness.put(name, wanted);
    }
  }

  /** Saying the same thing twice does no harm, and is no error. */
  void define(Symbol symbol, int column) {
    if (pass.tables().symbol(symbol.name()).filter(symbol::meansTheSameAs).isEmpty()) {
      add(symbol, column, ErrorKind.SYMBOL_REDEFINED);
    }
  }

  /** An error for each name that was used early, with a meaning that it did not get. */
  List<Diagnostic> brokenPromises() {
    List<Diagnostic> errors = new ArrayList<>();
    for (EarlyUse use : earlyUses.values()) {
      Symbol promised = firstPass.symbol(use.name().text()).orElseThrow();
      if (pass.tables().symbol(promised.name()).filter(promised::meansTheSameAs).isEmpty()) {
        String advice = "changes between the passes; define it before this card";
        errors.add(use.name().fault(ErrorKind.SYMBOL_REDEFINED, advice).on(use.line()));
      }
    }
    return errors;
  }

  /** Whether the first pass has found that a later card gives the name another meaning. */
  private boolean isTakenOver(Symbol symbol) {
    return firstPass
        .symbol(symbol.name())
        .filter(last -> !last.origin().equals(symbol.origin()))
        .isPresent();
  }

  private void noteEarlyUse(Symbol symbol, Token name) {
    earlyUses.putIfAbsent(symbol.name(), new EarlyUse(name, pass.card().line()));
  }

  private void add(Symbol symbol, int column, ErrorKind clash) {
    Optional<Symbol> older = pass.tables().symbol(symbol.name());
    if (firmness.remove(symbol.name(), Firmness.YIELDING)) {
      String name = Diagnostic.quote(symbol.name());
      pass.warn(column, name + " loses its predefined meaning, in the cards before this one too");
    } else if (older.isPresent()) {
      String where = " is defined at " + older.get().origin() + "; choose another name";
      throw new Fault(clash, column, Diagnostic.quote(symbol.name()) + where);
    }
    long room = pass.settings().number(Variable.PSYSCODM);
    if (pass.tables().allSymbols().size() >= room) {
      throw new Fault(ErrorKind.TABLE_FULL, column, "it holds " + room + "; raise PSYSCODM");
    }
    pass.tables().add(symbol);
    pass.protocol().noteDefinition(symbol);
  }
}
