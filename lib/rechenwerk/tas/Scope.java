package rechenwerk.tas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Names with their meanings. They hide those of the scope around. */
final class Scope {
  private record Definition(Token name, Symbol symbol) {}

  private final Optional<Scope> outer;
  private final Map<String, Definition> definitions = new HashMap<>();

  Scope() {
    this.outer = Optional.empty();
  }

  Scope(Scope outer) {
    this.outer = Optional.of(outer);
  }

  static Rejection doubled(String what, Token again, Token first) {
    return again.reject(
        what
            + " "
            + again.quoted()
            + " is already defined at "
            + first.place().location()
            + "; rename one of the two");
  }

  void define(Token name, Symbol symbol) {
    Definition first = definitions.putIfAbsent(name.text(), new Definition(name, symbol));
    if (first != null && !isSameImport(first.symbol(), symbol)) {
      throw doubled("the name", name, first.name());
    }
  }

  Optional<Symbol> find(String name) {
    Definition own = definitions.get(name);
    return own != null ? Optional.of(own.symbol()) : outer.flatMap(scope -> scope.find(name));
  }

  private static boolean isSameImport(Symbol first, Symbol second) {
    return first instanceof Symbol.External one
        && second instanceof Symbol.External other
        && one.module().text().equals(other.module().text());
  }
}
