package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;

/** Checks a program, and joins the checkers of its parts. */
final class Checker {
  /** How many operators, brackets and macro calls may stand one upon the other. */
  static final int DEEPEST = 500;

  /** How many syntax nodes the macros and equivalences of a program may stand for in all. */
  private static final long LARGEST_EXPANSION = 2_000_000;

  final Scope scope;
  final Forwards forwards = new Forwards(this);
  final Expansions expansions;
  final StatementChecker statements = new StatementChecker(this);
  final DeclarationChecker declarations = new DeclarationChecker(this);
  final ValueChecker values = new ValueChecker(this);
  final ConditionChecker conditions = new ConditionChecker(this);
  final PlaceChecker places = new PlaceChecker(this);
  final ListChecker lists = new ListChecker(this);

  private final Problems problems;
  private final Set<String> skippedNames;
  private int depth;
  private long nodes;
  private long expandedNodes;

  /**
   * Prepares to check one program.
   *
   * @param skippedNames names that faulty text may have declared, and that are not missed again
   */
  Checker(Problems problems, Set<String> skippedNames, FreshNames freshNames, Label workspace) {
    this.problems = problems;
    this.skippedNames = skippedNames;
    this.scope = new Scope(problems, freshNames, workspace);
    this.expansions = new Expansions(this, freshNames);
  }

  /** The actions of the program, which make sense only if there was no error. */
  List<Action> check(Program program) {
    List<Action> actions = new ArrayList<>();
    for (Program.Segment segment : program.segments()) {
      statements.beginSegment();
      attempt(() -> actions.add(declarations.segment(segment)));
      actions.add(statements.statement(segment.body()));
      forwards.endSegment();
      scope.endSegment();
    }
    forwards.endProgram();
    scope.endProgram();
    return actions;
  }

  void error(Rejection rejection) {
    if (!rejection.getMessage().isEmpty()) {
      problems.error(rejection.position(), rejection.getMessage() + expansions.callNote());
    }
  }

  void warning(Position position, String message) {
    problems.warning(position, message + expansions.callNote());
  }

  /** Runs a check, and reports what it rejects. */
  void attempt(Runnable check) {
    try {
      check.run();
    } catch (Rejection rejection) {
      error(rejection);
    }
  }

  /** Checks one node of the syntax tree. If it is rejected, a harmless one takes its place. */
  <T> T node(Position position, Supplier<T> check, T substitute) {
    try {
      return node(position, check);
    } catch (Rejection rejection) {
      error(rejection);
      return substitute;
    }
  }

  /** Checks one node of the syntax tree, within the limits on depth and expansion. */
  <T> T node(Position position, Supplier<T> check) {
    count(position, 1, expansions.isActive());
    if (depth > DEEPEST) {
      throw beyondLimit(
          position,
          "more than "
              + Limits.format(DEEPEST)
              + " operators, brackets and macros depend on each"
              + " other here; split the statement");
    }
    depth++;
    try {
      return check.get();
    } finally {
      depth--;
    }
  }

  /** Counts nodes; they are expanded if they are not written where they are used. */
  void count(Position position, long more, boolean expanded) {
    nodes += more;
    expandedNodes += expanded ? more : 0;
    if (expandedNodes > LARGEST_EXPANSION) {
      throw beyondLimit(
          expansions.origin(position),
          "macros and equivalences expand to more than "
              + Limits.format(LARGEST_EXPANSION)
              + " operands and statements; use procedures");
    }
  }

  long nodes() {
    return nodes;
  }

  /** The rejection of a name without a declaration. It is silent if that is a consequence. */
  Rejection undeclared(Expression.Name name) {
    if (skippedNames.contains(name.name())) {
      return new Rejection(name.position(), "");
    }
    Optional<Kind> service = StandardFrame.kindOf(name.name());
    if (service.isPresent()) {
      return new Rejection(
          name.position(),
          name.name() + " is not declared; write SPEC IOC " + service.get() + " " + name.name());
    }
    return new Rejection(
        name.position(),
        name.name()
            + " is not declared; declare it before its use, and as GLOBAL if another"
            + " segment uses it");
  }

  /** Notes a name whose declaration was faulty, so that its uses are not reported as well. */
  void excuse(String name) {
    skippedNames.add(name);
  }

  private static Abort beyondLimit(Position position, String message) {
    return new Abort(position.line().error(position.column(), message));
  }
}
