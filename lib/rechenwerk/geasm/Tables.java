package rechenwerk.geasm;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;

/**
 * The three tables of 3.2. They are separate, so one name can be in each. Entries keep the order of
 * their definition, in which each refers only to earlier ones.
 */
final class Tables {
  private final Map<String, Syntax> syntax = new LinkedHashMap<>();
  private final Map<String, Type> types = new LinkedHashMap<>();
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  Optional<Syntax> syntax(String name) {
    return Optional.ofNullable(syntax.get(name));
  }

  Optional<Type> type(String name) {
    return Optional.ofNullable(types.get(name));
  }

  Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  Collection<Syntax> allSyntax() {
    return syntax.values();
  }

  Collection<Type> allTypes() {
    return types.values();
  }

  Collection<Symbol> allSymbols() {
    return symbols.values();
  }

  Syntax requireSyntax(Token name) {
    String advice = "must be defined as an end element or operand list before it is used";
    return syntax(name.text()).orElseThrow(() -> name.fault(ErrorKind.UNKNOWN_SYNTAX, advice));
  }

  Type requireType(Token name) {
    String advice = "must be defined as a type before it is used";
    return type(name.text()).orElseThrow(() -> name.fault(ErrorKind.UNDEFINED_TYPE, advice));
  }

  void add(Syntax entry, int column) {
    if (entry.depth() > Limits.NESTING) {
      String detail = "operand lists nest past the limit of " + Limits.NESTING;
      throw new Fault(ErrorKind.INCOMPLETE_SYNTAX, column, detail);
    }
    if (syntax.putIfAbsent(entry.name(), entry) != null) {
      throw taken(ErrorKind.SYNTAX_REDEFINED, entry.name(), column);
    }
  }

  void add(Type type, int column) {
    if (types.putIfAbsent(type.name(), type) != null) {
      throw taken(ErrorKind.TYPE_REDEFINED, type.name(), column);
    }
  }

  /** Takes a symbol that {@link Symbols} has checked. */
  void add(Symbol symbol) {
    symbols.put(symbol.name(), symbol);
  }

  private static Fault taken(ErrorKind kind, String name, int column) {
    return new Fault(kind, column, Diagnostic.quote(name) + " is taken; choose another name");
  }
}
