package rechenwerk.ps440;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names of a program: local to a segment, global, or standard (I 2.6, 5.5). Blocks and
 * procedures have no scopes of their own.
 */
final class Scope {
  /** The store for intermediate results (I 7.3). */
  static final String WORKSPACE = "&HILF&";

  private static final int LONGEST_TAS_NAME = 31;

  /**
   * A name in a scope.
   *
   * @param defined false while there is only a SPEC
   */
  record Entry(Symbol symbol, Position position, boolean global, boolean defined) {}

  private final Problems problems;
  private final FreshNames freshNames;
  private final Map<String, Symbol> standard = new HashMap<>();
  private final Map<String, Entry> globals = new LinkedHashMap<>();
  private Map<String, Entry> locals = new LinkedHashMap<>();
  private Set<String> definedInSegment = new HashSet<>();
  private Map<String, Position> usedGlobals = new HashMap<>();

  /** Globals that this segment's code names through an equivalence, even if they are hidden. */
  private Set<String> borrowedGlobals = new HashSet<>(Set.of(WORKSPACE));

  private Map<String, Position> insertUses = new HashMap<>();
  private boolean usesWorkspace;

  Scope(Problems problems, FreshNames freshNames, Label workspace) {
    this.problems = problems;
    this.freshNames = freshNames;
    standard.put("HW", new Symbol.Selector(Kind.SHORT, 0, 0));
    standard.put("GW", new Symbol.Selector(Kind.FULL, 0, 0));
    standard.put("DW", new Symbol.Selector(Kind.LONG, 0, 0));
    standard.put("LEIT", standardName(new Place.ControlWord(Address.ZERO, false)));
    standard.put("LEITSM", standardName(new Place.ControlWord(Address.ZERO, true)));
    Address start = Address.of(new Address.Named(workspace, true));
    standard.put(WORKSPACE, standardName(new Place.Memory(Size.FULL, start)));
  }

  private static Symbol standardName(Place place) {
    return new Symbol.Dependent(place, 1, Set.of());
  }

  /** Whether the program names the standard &amp;HILF&amp;, which must then exist. */
  boolean usesWorkspace() {
    return usesWorkspace;
  }

  boolean isStandard(String name) {
    return standard.containsKey(name);
  }

  Optional<Entry> find(String name) {
    return Optional.ofNullable(locals.getOrDefault(name, globals.get(name)));
  }

  void noteInsertUse(Expression.Name name) {
    insertUses.putIfAbsent(name.name(), name.position());
  }

  /** The symbol of a name whose use depends on its attributes. */
  Optional<Symbol> use(Expression.Name name) {
    Optional<Entry> entry = find(name.name());
    if (entry.isEmpty()) {
      usesWorkspace |= name.name().equals(WORKSPACE);
      return Optional.ofNullable(standard.get(name.name()));
    }
    Symbol symbol = entry.get().symbol();
    if (entry.get().global()) {
      usedGlobals.putIfAbsent(name.name(), name.position());
    }
    if (entry.get().global() && symbol instanceof Symbol.Dependent dependent) {
      borrowedGlobals.addAll(dependent.mentions());
    }
    return Optional.of(symbol);
  }

  /** Enters an equivalence, a selector or a new keyword. */
  void define(Expression.Name name, boolean global, Symbol symbol) {
    Entry earlier = scope(global).get(name.name());
    if (earlier != null && !earlier.defined()) {
      enter(name, new Entry(symbol, name.position(), global, true));
      throw new Rejection(
          name.position(), "only an object of its own can have a SPEC, as this has (I 5.2)");
    }
    requireNew(name, global);
    enter(name, new Entry(symbol, name.position(), global, true));
  }

  /** Enters an object of its own, and gives the label that a SPEC may already have made. */
  Label define(Expression.Name name, Attributes head, boolean constant) {
    Optional<Entry> specified =
        Optional.ofNullable(locals.getOrDefault(name.name(), scope(head.global()).get(name.name())))
            .filter(entry -> !entry.defined());
    if (specified.isPresent()) {
      checkAgreement(name, head, specified.get());
      scope(specified.get().global()).remove(name.name());
    }
    requireNew(name, head.global());
    Label label =
        specified
            .map(entry -> ((Symbol.Independent) entry.symbol()).label())
            .orElseGet(() -> labelFor(name, head));
    Symbol symbol = new Symbol.Independent(label, head, constant, false);
    enter(name, new Entry(symbol, name.position(), head.global(), true));
    return label;
  }

  /** Enters a SPEC, which may be repeated (I 2.6). */
  void specify(Expression.Name name, Attributes head) {
    Entry earlier = scope(head.global()).get(name.name());
    if (earlier != null) {
      checkAgreement(name, head, earlier);
      return;
    }
    requireNew(name, head.global());
    Symbol symbol = new Symbol.Independent(labelFor(name, head), head, false, false);
    scope(head.global()).put(name.name(), new Entry(symbol, name.position(), head.global(), false));
  }

  /** Enters an object of another program. Empty if this only repeats an earlier SPEC. */
  Optional<Label> defineExternal(Expression.Name name, Attributes head) {
    Entry earlier = globals.get(name.name());
    if (earlier != null && earlier.symbol() instanceof Symbol.Independent own && own.external()) {
      checkAgreement(name, head, earlier);
      return Optional.empty();
    }
    Label label = new Label(name.name(), Label.Reach.PROGRAM);
    define(name, true, new Symbol.Independent(label, head, false, true));
    return Optional.of(label);
  }

  /** The linker must see this name as it is, so no name of the compiler's can stand in for it. */
  void requireLinkable(Expression.Name name) {
    if (name.name().length() > LONGEST_TAS_NAME) {
      problems.error(
          name.position(),
          "another program and its objects have names of up to 31 characters (I 3.3.1)");
    }
  }

  void endSegment() {
    reportUndefined(locals);
    for (String name : borrowedGlobals) {
      if (locals.containsKey(name) && locals.get(name).symbol() instanceof Symbol.Independent own) {
        rename(own.label());
      }
    }
    locals = new LinkedHashMap<>();
    definedInSegment = new HashSet<>();
    usedGlobals = new HashMap<>();
    borrowedGlobals = new HashSet<>(Set.of(WORKSPACE));
    insertUses = new HashMap<>();
  }

  /** TAS would take the local for the global, so the local gets another name there. */
  private void rename(Label local) {
    if (insertUses.containsKey(local.name())) {
      problems.error(
          insertUses.get(local.name()),
          "this segment needs both its own "
              + local.name()
              + " and the global one, which TAS cannot tell apart; rename one");
    }
    local.rename(freshNames.next());
  }

  void endProgram() {
    reportUndefined(globals);
  }

  private void reportUndefined(Map<String, Entry> scope) {
    scope.forEach(
        (name, entry) -> {
          if (!entry.defined()) {
            problems.error(
                entry.position(),
                name
                    + " is specified, but never declared; for an object of another program,"
                    + " write that program's name after SPEC");
          }
        });
  }

  private void requireNew(Expression.Name name, boolean global) {
    String text = name.name();
    Entry earlier = locals.get(text);
    if (earlier == null && (global || definedInSegment.contains(text))) {
      earlier = globals.get(text);
    }
    if (earlier != null) {
      throw new Rejection(
          name.position(),
          text + " is already declared in " + earlier.position().lineName() + " (I 2.6)");
    }
    if (!global && usedGlobals.containsKey(text)) {
      problems.error(
          name.position(),
          "this "
              + text
              + " holds in the whole segment, but "
              + usedGlobals.get(text).lineName()
              + " has used the global one (I 2.6)");
    }
  }

  private void checkAgreement(Expression.Name name, Attributes head, Entry earlier) {
    if (!(earlier.symbol() instanceof Symbol.Independent own) || !own.head().equals(head)) {
      problems.error(
          name.position(),
          name.name()
              + " has other attributes in "
              + earlier.position().lineName()
              + "; kind, length, DATA and GLOBAL must agree (I 5.2)");
    }
  }

  private Label labelFor(Expression.Name name, Attributes head) {
    String text = name.name();
    if (text.length() > LONGEST_TAS_NAME) {
      text = freshNames.next();
      problems.warning(
          name.position(),
          "TAS knows names of up to 31 characters (I 3.3.1), so there this one is " + text);
    }
    return new Label(text, head.global() ? Label.Reach.PROGRAM : Label.Reach.SEGMENT);
  }

  private void enter(Expression.Name name, Entry entry) {
    scope(entry.global()).put(name.name(), entry);
    definedInSegment.add(name.name());
  }

  private Map<String, Entry> scope(boolean global) {
    return global ? globals : locals;
  }
}
