package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Location;

/** The symbols of a module, task or procedure. */
final class Scope {
  private final Optional<Scope> outer;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  Scope(Optional<Scope> outer) {
    this.outer = outer;
  }

  void declare(Symbol symbol) {
    Symbol earlier = symbols.putIfAbsent(symbol.name(), symbol);
    if (earlier != null) {
      Location place = earlier.line().origin().location();
      throw symbol.line().rejected(symbol.name() + " is already declared at " + place);
    }
  }

  Optional<Symbol> findHere(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  Optional<Symbol> find(String name) {
    return findHere(name).or(() -> outer.flatMap(scope -> scope.find(name)));
  }

  /** In the order of their declarations. */
  Collection<Symbol> symbols() {
    return symbols.values();
  }

  List<Space> spaces() {
    List<Space> spaces = new ArrayList<>();
    for (Symbol symbol : symbols.values()) {
      if (symbol instanceof Space space) {
        spaces.add(space);
      }
    }
    return spaces;
  }
}
