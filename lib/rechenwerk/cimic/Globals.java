package rechenwerk.cimic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.periphery.Device;
import rechenwerk.periphery.Names;
import rechenwerk.process.Mode.Kind;

/** Unites what several modules declare under one name, and checks that they agree (1-1.2.2). */
final class Globals {
  /** For each name, the declaration that gives the values, connections or code, else the first. */
  private final Map<String, Symbol> chosen = new HashMap<>();

  Globals(List<Scope> modules, Diagnostics diagnostics) {
    for (Scope module : modules) {
      for (Symbol symbol : module.symbols()) {
        if (isGlobal(symbol)) {
          Rejection.attempt(diagnostics, () -> unite(symbol));
        }
      }
    }
  }

  /** The declaration that stands for this one in the program. */
  Space of(Space space) {
    return chosenFor(space) instanceof Space shared && agree(shared, space) ? shared : space;
  }

  Unit of(Unit unit) {
    return chosenFor(unit) instanceof Unit shared && agree(shared, unit) ? shared : unit;
  }

  /** What a program that uses the space still needs, if anything. */
  static Optional<String> lackOf(Space space) {
    if (space.mode().is(Kind.DEVICE) && space.devices().size() < space.count()) {
      return Optional.of("no module connects " + space.name() + "; name it in a system part");
    }
    boolean constant = space.storage() == Storage.VLGLB && Modes.DATA.contains(space.mode().kind());
    return constant && space.values().isEmpty()
        ? Optional.of("no module gives the value of " + space.name() + "; add the one that does")
        : Optional.empty();
  }

  private Symbol chosenFor(Symbol symbol) {
    return isGlobal(symbol) ? chosen.getOrDefault(keyOf(symbol), symbol) : symbol;
  }

  private void unite(Symbol symbol) {
    Symbol earlier = chosen.putIfAbsent(keyOf(symbol), symbol);
    if (earlier == null) {
      return;
    }
    String other = earlier.name() + " at " + earlier.line().origin().location();
    if (!agree(earlier, symbol)) {
      String here = "the global " + symbol.name() + " is " + attributesOf(symbol);
      throw clash(symbol, here + ", but " + other + " is " + attributesOf(earlier));
    }
    if (!defines(symbol)) {
      return;
    }
    if (!defines(earlier)) {
      chosen.put(keyOf(symbol), symbol);
    } else if (!(symbol instanceof Space space && earlier instanceof Space first)) {
      throw clash(symbol, "the global " + symbol.name() + " has its code already, as " + other);
    } else if (!space.values().equals(first.values()) || !sameWiring(space, first)) {
      throw clash(symbol, "the global " + symbol.name() + " is defined otherwise than " + other);
    }
  }

  private static Rejection clash(Symbol symbol, String message) {
    return symbol.line().asWritten().rejected(message + "; make them agree or rename one");
  }

  private static boolean sameWiring(Space one, Space other) {
    return wiringOf(one).equals(wiringOf(other));
  }

  private static List<Device> wiringOf(Space space) {
    return space.devices().stream()
        .map(each -> new Device("", each.index(), each.kind(), each.direction(), each.wiring()))
        .toList();
  }

  private static boolean agree(Symbol one, Symbol other) {
    return one == other || attributesOf(one).equals(attributesOf(other));
  }

  private static boolean defines(Symbol symbol) {
    return symbol instanceof Space space
        ? !space.values().isEmpty() || !space.devices().isEmpty()
        : !((Unit) symbol).isExternal();
  }

  private static String attributesOf(Symbol symbol) {
    return symbol instanceof Space space ? space.attributes() : ((Unit) symbol).attributes();
  }

  private static String keyOf(Symbol symbol) {
    return Names.significant(symbol.name());
  }

  private static boolean isGlobal(Symbol symbol) {
    return symbol instanceof Space space && space.storage().isGlobal()
        || symbol instanceof Unit unit && unit.heading().storage().isGlobal();
  }
}
