package rechenwerk.ps440;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Limits;

/**
 * Declares equivalences. An equivalence keeps its designation, whose address is worked out at every
 * use (I 2.8.14).
 */
final class EquivalenceChecker {
  private final Checker checker;
  private final Set<String> mentions = new HashSet<>();

  EquivalenceChecker(Checker checker) {
    this.checker = checker;
  }

  Place declare(Expression.Name name, Declaration.Equivalence equivalence) {
    Declaration.Head head = equivalence.head();
    if (head.data()) {
      throw new Rejection(name.position(), "an equivalence cannot be DATA (I 2.8.14)");
    }
    long nodesBefore = checker.nodes();
    Place target =
        checker.places.watching(() -> target(equivalence), used -> note(used, head.global()));
    long weight = checker.nodes() - nodesBefore;
    if (weight > Checker.DEEPEST) {
      throw new Rejection(
          name.position(),
          "this equivalence stands for more than " + Limits.format(Checker.DEEPEST) + " operands");
    }
    Place place = new Selections(checker, name.position()).equate(head.kind(), target);
    checker.scope.define(name, head.global(), new Symbol.Dependent(place, weight, mentions));
    return place;
  }

  private Place target(Declaration.Equivalence equivalence) {
    Optional<Forwards.Use> use =
        equivalence.head().kind().isCode()
            ? Optional.of(Forwards.Use.EQUIVALENCE)
            : Optional.empty();
    return checker.places.place(equivalence.target(), use);
  }

  private void note(Expression.Name used, boolean global) {
    Optional<Scope.Entry> entry = checker.scope.find(used.name());
    if (global
        && entry.map(found -> !found.global()).orElse(!checker.scope.isStandard(used.name()))) {
      checker.error(
          new Rejection(
              used.position(),
              "a GLOBAL equivalence needs " + used.name() + " to be known as GLOBAL (II 4.5)"));
    }
    mentions.add(used.name());
    if (entry.isPresent() && entry.get().symbol() instanceof Symbol.Dependent inner) {
      mentions.addAll(inner.mentions());
    }
  }
}
