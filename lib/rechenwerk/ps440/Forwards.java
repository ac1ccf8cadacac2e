package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The uses of names that may come before their definitions: in jumps, calls, references and ENTRY
 * (I 2.6, II 4). Each gets a stand-in label, and is checked when its definition is known.
 */
final class Forwards {
  /** How a name was used. */
  enum Use {
    GOTO,
    CALL,
    CALLSFB,
    /** The name alone, as a statement. */
    BARE,
    REFERENCE,
    /** As what a LABEL, PROC or PROCSFB is equivalent to. */
    EQUIVALENCE,
    ENTRY;

    static Use of(Transfer transfer) {
      return switch (transfer) {
        case GOTO -> GOTO;
        case CALL -> CALL;
        case CALLSFB -> CALLSFB;
        case EXEC -> throw new IllegalArgumentException("EXEC takes no label");
      };
    }
  }

  private record Forward(Expression.Name name, Use use, Label standIn) {}

  private final Checker checker;
  private final List<Forward> ofSegment = new ArrayList<>();
  private final List<Forward> ofProgram = new ArrayList<>();

  Forwards(Checker checker) {
    this.checker = checker;
  }

  Label add(Expression.Name name, Use use) {
    Label standIn = new Label(name.name(), Label.Reach.SEGMENT);
    ofSegment.add(new Forward(name, use, standIn));
    return standIn;
  }

  /** Settles the uses that the segment can; the others may mean a global of a later segment. */
  void endSegment() {
    for (Forward forward : ofSegment) {
      Optional<Scope.Entry> entry = checker.scope.find(forward.name().name());
      entry.ifPresentOrElse(found -> settle(forward, found), () -> ofProgram.add(forward));
    }
    ofSegment.clear();
  }

  void endProgram() {
    for (Forward forward : ofProgram) {
      checker.attempt(
          () ->
              settle(
                  forward,
                  checker
                      .scope
                      .find(forward.name().name())
                      .orElseThrow(() -> checker.undeclared(forward.name()))));
    }
  }

  /** Checks a jump or call against the kind of its target. */
  void checkTransfer(Expression.Name name, Use use, Kind kind) {
    if (use == Use.GOTO && kind.isProcedure()) {
      checker.warning(
          name.position(),
          "GOTO a procedure leaves no way back for its RETURN (I 6.2.4, II 4.4.1)");
    } else if (use == Use.BARE && kind.isProcedure()) {
      error(name, "is declared later, so call it with " + Transfer.to(kind) + " (II 4.4.2.5)");
    } else if (use == Use.CALL && kind == Kind.PROCSFB || use == Use.CALLSFB && kind == Kind.PROC) {
      error(name, "is a " + kind + ", so call it with " + Transfer.to(kind) + " (II 4.4.2)");
    }
  }

  private void settle(Forward forward, Scope.Entry entry) {
    Expression.Name name = forward.name();
    if (entry.symbol() instanceof Symbol.Independent own) {
      forward.standIn().resolveTo(own.label());
      settle(forward, own);
    } else {
      error(name, "is no object of its own, and so must be declared before it is used (I 2.6)");
    }
  }

  private void settle(Forward forward, Symbol.Independent target) {
    Expression.Name name = forward.name();
    Kind kind = target.head().kind();
    if (forward.use() == Use.ENTRY) {
      if (!target.head().global() || target.external() || kind == Kind.INDEX) {
        error(name, "can be an ENTRY only as a GLOBAL of this program, and not as INDEX (II 4)");
      }
    } else if (kind.isCode()) {
      checkTransfer(name, forward.use(), kind);
    } else if (forward.use() != Use.REFERENCE) {
      error(name, "is a variable, and so must be declared before it is used (I 2.6)");
    }
  }

  private void error(Expression.Name name, String complaint) {
    checker.error(new Rejection(name.position(), name.name() + " " + complaint));
  }
}
