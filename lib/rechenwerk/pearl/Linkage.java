package rechenwerk.pearl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import rechenwerk.core.Location;

/** Checks the global names of all modules against each other and the system parts (1-1.2.2). */
final class Linkage {
  private final Wiring wiring;
  private final Map<String, Token> moduleNames = new HashMap<>();
  private final Map<String, Symbol> firstMentions = new HashMap<>();
  private final Map<String, Symbol> definitions = new HashMap<>();

  Linkage(Wiring wiring) {
    this.wiring = wiring;
  }

  void compare(CheckedModule module) {
    Token name = module.text().name();
    Token namesake = moduleNames.putIfAbsent(name.text(), name);
    if (namesake != null) {
      module.findings().report(name, NameProblem.MODULE_TWICE, name, namesake.position().where());
    }
    for (Symbol symbol : module.declared()) {
      if (symbol instanceof Symbol.Unknown) {
        continue;
      }
      if (symbol.isGlobal() || module.system().endpoints().containsKey(symbol.name().key())) {
        compareWithSystem(symbol, module);
      }
      if (symbol.isGlobal()) {
        compareWithOthers(symbol, module.findings());
      }
    }
  }

  /**
   * Reports what a module uses and no module provides.
   *
   * @param all whether everything must be there, or only the signals, which CIMIC names by kind
   */
  void requireDefinitions(CheckedModule module, boolean all) {
    for (Symbol symbol : module.declared()) {
      Token use = module.used().get(symbol.name().key());
      if (use == null || !symbol.isGlobal()) {
        continue;
      }
      boolean needsWire = symbol.is(Sort.SIGNAL) || all && symbol.is(Sort.DEVICE);
      if (needsWire && wiring.find(use).isEmpty()) {
        module.findings().report(use, DeviceProblem.UNCONNECTED, use);
      } else if (all && isSpecification(symbol) && !definitions.containsKey(use.key())) {
        module.findings().report(use, NameProblem.UNDEFINED, use);
      }
    }
  }

  /** Whether this is a task, a procedure or a constant that another module has to provide. */
  static boolean isSpecification(Symbol symbol) {
    if (symbol instanceof Symbol.Routine routine) {
      return !routine.hasCode();
    }
    return symbol.is(Sort.DATA) && symbol.shape().constant() && preset(symbol).isEmpty();
  }

  private void compareWithSystem(Symbol symbol, CheckedModule module) {
    Token name = symbol.name();
    Optional<Endpoint> endpoint = wiring.find(name);
    boolean hasSystemPart = !module.text().connections().isEmpty();
    if (module.system().faulty().contains(name.key())) {
      return;
    }
    if (endpoint.isEmpty()) {
      if (symbol.shape().sort().isConnected() && hasSystemPart) {
        module.findings().report(name, Liberty.UNCONNECTED, name);
      }
    } else if (!endpoint.get().shape().equals(symbol.shape())) {
      module
          .findings()
          .report(name, DeviceProblem.MISMATCH, name, symbol.shape(), endpoint.get().shape());
    } else {
      compareSpelling(name, endpoint.get().name(), module.findings());
    }
  }

  private void compareWithOthers(Symbol symbol, Findings findings) {
    Token name = symbol.name();
    Symbol first = firstMentions.computeIfAbsent(name.key(), key -> symbol);
    if (!attributes(first).equals(attributes(symbol))) {
      Location where = first.name().position().where();
      findings.report(
          name, NameProblem.GLOBAL_MISMATCH, name, attributes(symbol), attributes(first), where);
      return;
    }
    compareSpelling(name, first.name(), findings);
    boolean defines =
        symbol instanceof Symbol.Routine routine ? routine.hasCode() : !preset(symbol).isEmpty();
    Symbol rival = defines ? definitions.putIfAbsent(name.key(), symbol) : null;
    if (rival == null) {
      return;
    }
    if (symbol instanceof Symbol.Routine || symbol.shape().constant()) {
      findings.report(name, NameProblem.DEFINED_TWICE, name, rival.name().position().where());
    } else if (!preset(rival).equals(preset(symbol))) {
      findings.report(name, NameProblem.OTHER_PRESET, name, rival.name().position().where());
    }
  }

  private static void compareSpelling(Token name, Token other, Findings findings) {
    if (!name.text().equals(other.text())) {
      findings.report(name, Liberty.SPELLING, name, other, other.position().lineNumber());
    }
  }

  /** The values without repetitions of the last one, which are implied. */
  private static List<Constant> preset(Symbol symbol) {
    List<Constant> values = symbol instanceof Symbol.Datum datum ? datum.preset() : List.of();
    int count = values.size();
    while (count > 1 && values.get(count - 1).equals(values.get(count - 2))) {
      count--;
    }
    return values.subList(0, count);
  }

  private static String attributes(Symbol symbol) {
    if (!(symbol instanceof Symbol.Routine routine)) {
      return symbol.shape().toString();
    }
    Declaration.Traits traits = routine.traits();
    String parameters =
        routine.parameters().stream().map(Shape::toString).collect(Collectors.joining(", "));
    return routine.shape()
        + (parameters.isEmpty() ? "" : " (" + parameters + ")")
        + traits.result().map(type -> " RETURNS (" + type + ")").orElse("")
        + (traits.resident() ? " RESIDENT" : "")
        + (traits.reentrant() ? " REENTRANT" : "");
  }
}
