package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rechenwerk.process.Mode;
import rechenwerk.process.Routine;

/** A task or procedure, with all that its lines say. */
final class Unit implements Symbol {
  enum Kind {
    TASK,
    PROC
  }

  /** The lines that give an attribute and nothing more. */
  enum Flag {
    RESIDENT,
    REENTRANT,
    EXTERN
  }

  /** The last of its bracketing lines that has been read. */
  enum Stage {
    BEGIN,
    LINK,
    TERM,
    END
  }

  private final Reference.Callee heading;
  private final CimicLine line;
  private final Optional<Unit> outer;
  private final Scope scope;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final List<Order> orders = new ArrayList<>();
  private final List<Space> parameters = new ArrayList<>();
  private Mode result = Mode.NOTHING;
  private int priority = Routine.LOWEST_PRIORITY;
  private Stage stage = Stage.BEGIN;
  private boolean damaged;

  Unit(Reference.Callee heading, CimicLine line, Optional<Unit> outer, Scope around) {
    this.heading = heading;
    this.line = line;
    this.outer = outer;
    this.scope = new Scope(Optional.of(around));
  }

  @Override
  public String name() {
    return heading.name();
  }

  @Override
  public CimicLine line() {
    return line;
  }

  Reference.Callee heading() {
    return heading;
  }

  boolean isTask() {
    return heading.kind() == Kind.TASK;
  }

  int level() {
    return outer.map(Unit::level).orElse(0) + 1;
  }

  Scope scope() {
    return scope;
  }

  List<Order> orders() {
    return orders;
  }

  List<Space> parameters() {
    return parameters;
  }

  void set(Flag flag) {
    flags.add(flag);
  }

  boolean isExternal() {
    return flags.contains(Flag.EXTERN);
  }

  boolean isReentrant() {
    return flags.contains(Flag.REENTRANT) || outer.map(Unit::isReentrant).orElse(false);
  }

  /** {@link Mode#NOTHING} unless it is a function. */
  Mode result() {
    return result;
  }

  void setResult(Mode mode) {
    result = mode;
  }

  int priority() {
    return priority;
  }

  void setPriority(int number) {
    priority = number;
  }

  Stage stage() {
    return stage;
  }

  void reach(Stage reached) {
    stage = reached;
  }

  /** Whether a line of it was rejected, so that a check of its paths would only mislead. */
  boolean isDamaged() {
    return damaged;
  }

  void damage() {
    damaged = true;
  }

  /** All that must agree when modules share it (1-1.2.2). */
  String attributes() {
    List<String> words = new ArrayList<>(List.of(heading.kind().name()));
    List<String> parameters = parameters().stream().map(Space::attributes).toList();
    if (!parameters.isEmpty()) {
      words.add("(" + String.join(", ", parameters) + ")");
    }
    if (!result.equals(Mode.NOTHING)) {
      words.add("RESULT " + result);
    }
    flags.stream().filter(flag -> flag != Flag.EXTERN).forEach(flag -> words.add(flag.name()));
    return String.join(" ", words);
  }
}
