package rechenwerk.pearl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.pearl.Symbol.Home;
import rechenwerk.pearl.Symbol.Level;

/** The names that are known at the place which is being checked (2-4.1). */
final class Scopes {
  private final Findings findings;
  private final SystemChecker.SystemPart system;
  private final Deque<Scope> open = new ArrayDeque<>();
  private final Map<String, Token> used = new HashMap<>();
  private final Set<String> warnedSpellings = new HashSet<>();
  private int blocks;

  /**
   * One range of validity.
   *
   * @param routines the task and procedures around it, the innermost last
   * @param inBlock whether a BEGIN lies between it and the innermost of those
   */
  private record Scope(
      Home home, Map<String, Symbol> symbols, List<Symbol.Routine> routines, boolean inBlock) {}

  Scopes(Findings findings, SystemChecker.SystemPart system) {
    this.findings = findings;
    this.system = system;
    open.push(new Scope(new Home(Level.MODULE, 0, 0), new LinkedHashMap<>(), List.of(), false));
  }

  void enterRoutine(Symbol.Routine routine) {
    List<Symbol.Routine> routines = new ArrayList<>(open.element().routines());
    routines.add(routine);
    enter(0, routines, false);
  }

  void enterBlock() {
    enter(++blocks, open.element().routines(), true);
  }

  /** A loop has a range of its own for labels, so that no jump can enter it (4-3.4). */
  void enterLoop() {
    enter(++blocks, open.element().routines(), isInBlock());
  }

  private void enter(int block, List<Symbol.Routine> routines, boolean inBlock) {
    Home home = new Home(Level.LOCAL, routines.size(), block);
    open.push(new Scope(home, new LinkedHashMap<>(), routines, inBlock));
  }

  /** Ends the innermost range, and gives what it has declared. */
  List<Symbol> leave() {
    return List.copyOf(open.pop().symbols().values());
  }

  Home home(boolean global) {
    return global && isAtModuleLevel() ? Home.GLOBAL : open.element().home();
  }

  boolean isAtModuleLevel() {
    return open.size() == 1;
  }

  boolean isInBlock() {
    return open.element().inBlock();
  }

  /** The task or procedure whose statements are being checked. */
  Symbol.Routine routine() {
    List<Symbol.Routine> routines = open.element().routines();
    return routines.get(routines.size() - 1);
  }

  /** Whether that, or a procedure around it, is REENTRANT. */
  boolean isReentrant() {
    return open.element().routines().stream().anyMatch(routine -> routine.traits().reentrant());
  }

  Map<String, Token> used() {
    return used;
  }

  void declare(Symbol symbol) {
    Token name = symbol.name();
    if (isAtModuleLevel() && StandardFunction.named(name).isPresent()) {
      findings.report(name, NameProblem.STANDARD_NAME, name);
    }
    Optional<Symbol> hidden = lookUp(name);
    Symbol rival = open.element().symbols().putIfAbsent(name.key(), symbol);
    if (rival == null) {
      hidden.ifPresent(outer -> compareSpelling(name, outer.name()));
      return;
    }
    // Labels are declared ahead of their block's data, so either may come first in the text.
    boolean inOrder = rival.name().position().compareTo(name.position()) < 0;
    reportClash(inOrder ? rival.name() : name, inOrder ? name : rival.name());
    open.element().symbols().put(name.key(), new Symbol.Unknown(rival.name(), home(false)));
  }

  void reportClash(Token first, Token second) {
    Problem problem =
        first.text().equals(second.text()) ? NameProblem.TWICE : NameProblem.COLLISION;
    findings.report(second, problem, second, first, first.position().lineNumber());
  }

  /** Silences all that could be said about a name, unless this range declares it properly. */
  void excuse(Token name) {
    open.element().symbols().putIfAbsent(name.key(), new Symbol.Unknown(name, home(false)));
  }

  Optional<Symbol> lookUp(Token name) {
    String key = name.key();
    for (Scope scope : open) {
      Symbol symbol = scope.symbols().get(key);
      if (symbol != null) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  /** What a use of a name means. An unknown name is reported once, and then rejected in silence. */
  Symbol resolve(Token name) {
    return resolve(name, NameProblem.UNDECLARED);
  }

  private Symbol resolve(Token name, NameProblem missing) {
    Symbol symbol = lookUp(name).orElseGet(() -> undeclared(name, missing));
    if (symbol instanceof Symbol.Unknown) {
      throw new Rejection();
    }
    compareSpelling(name, symbol.name());
    if (symbol.isGlobal()) {
      used.putIfAbsent(name.key(), name);
    }
    boolean localDatum = symbol instanceof Symbol.Datum && symbol.home().depth() > 0;
    if (localDatum && name.position().compareTo(symbol.name().position()) < 0) {
      findings.report(name, NameProblem.USED_EARLY, name, symbol.name().position().lineNumber());
    }
    // The code spells a name of the system part as that does.
    Endpoint endpoint = symbol.isGlobal() ? system.endpoints().get(name.key()) : null;
    return endpoint != null && endpoint.shape().equals(symbol.shape()) ? endpoint.symbol() : symbol;
  }

  /** Like {@link #resolve(Token)}, for a name that must be of one sort. */
  Symbol resolve(Token name, Sort sort) {
    Symbol symbol =
        resolve(name, sort == Sort.LABEL ? NameProblem.NO_LABEL : NameProblem.UNDECLARED);
    if (!symbol.is(sort)) {
      throw findings.reject(name, NameProblem.WRONG_SORT, name, symbol.shape(), sort);
    }
    if (sort == Sort.LABEL && symbol.home().depth() != home(false).depth()) {
      throw findings.reject(name, NameProblem.LABEL_OUTSIDE, name);
    }
    return symbol;
  }

  /** 7-8.4 uses a name of its system part without specifying it. */
  private Symbol undeclared(Token name, NameProblem missing) {
    Endpoint endpoint = system.endpoints().get(name.key());
    if (endpoint != null) {
      findings.report(name, Liberty.UNSPECIFIED, name, endpoint.shape().sort());
      Symbol symbol = endpoint.symbol();
      open.getLast().symbols().put(name.key(), symbol);
      return symbol;
    }
    if (!system.faulty().contains(name.key())) {
      findings.report(name, missing, name);
    }
    excuse(name);
    throw new Rejection();
  }

  private void compareSpelling(Token name, Token declared) {
    if (!name.text().equals(declared.text()) && warnedSpellings.add(name + " " + declared)) {
      findings.report(name, Liberty.SPELLING, name, declared, declared.position().lineNumber());
    }
  }
}
