package rechenwerk.syntab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Meter;
import rechenwerk.syntab.Syntax.Use;

/**
 * Finds operands that get in each other's way in some lines only: by a keyword or a label that both
 * would take, or by words of the parameter block that both would fill.
 */
final class Clashes {
  /** A name in the list of an operand. */
  private record Owner(Operand operand, Name name) {}

  private final Positions positions;
  private final Meter meter;
  private final Map<Operand, Item> names = new IdentityHashMap<>();
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

  /** Only the declared operands that are given here are looked at. */
  Clashes(Positions positions, List<Declaration> declarations, Meter meter) {
    this.positions = positions;
    this.meter = meter;
    declarations.forEach(declaration -> names.put(declaration.operand(), declaration.name()));
  }

  List<Diagnostic> warnings() {
    findHiddenNames(positions.start());
    for (Use place : positions.places()) {
      findHiddenNames(positions.after(place));
      findOverlaps(place);
    }
    return List.copyOf(warnings.values());
  }

  /** The lists of alternatives are searched one after the other, as if they were one (4.1.2). */
  private void findHiddenNames(Successors successors) {
    Map<String, Owner> firstBySpelling = new HashMap<>();
    for (Use place : successors.all()) {
      Operand operand = place.operand();
      for (Name name : decidingNames(operand)) {
        Owner own = new Owner(operand, name);
        for (String spelling : name.spellings()) {
          meter.spend(1);
          Owner earlier = firstBySpelling.putIfAbsent(operand.type() + spelling, own);
          if (earlier != null && earlier.operand() != operand) {
            noteHidden(own, spelling, earlier);
          }
        }
      }
    }
  }

  /** Keywords after a label are left out, since two operands may share the label on purpose. */
  private List<Name> decidingNames(Operand operand) {
    if (!names.containsKey(operand)) {
      return List.of();
    }
    if (operand.type() == ValueType.KENNWORT) {
      return operand.isExtended() ? List.of() : operand.keywords();
    }
    return operand.labels();
  }

  /** A longer spelling replaces the warning of a shorter one. */
  private void noteHidden(Owner hidden, String spelling, Owner earlier) {
    String name = hidden.name().typed();
    String subject = spelling.equals(name) ? name : "the abbreviation " + spelling + " of " + name;
    String message =
        subject
            + " is hidden: it stands for "
            + earlier.name().typed()
            + " of the operand "
            + earlier.operand().name()
            + ", which is tried first";
    warnings.put(
        hidden.operand().name() + " " + name, names.get(hidden.operand()).warning(message));
  }

  private void findOverlaps(Use place) {
    Operand first = place.operand();
    if (!names.containsKey(first) || names.keySet().stream().noneMatch(first::overlapsInPart)) {
      return;
    }
    for (Operand later : sameActivation(place)) {
      if (names.containsKey(later) && first.overlapsInPart(later)) {
        String message =
            "the operand "
                + later.name()
                + " would overwrite "
                + first.name()
                + " in the parameter block; give one of them another address with 'at'";
        warnings.putIfAbsent(later.name(), names.get(later).warning(message));
      }
    }
  }

  /** The operands that can follow a place before the function is called. */
  private List<Operand> sameActivation(Use place) {
    List<Operand> operands = new ArrayList<>();
    Set<Use> seen = new HashSet<>();
    Deque<Use> open = new ArrayDeque<>(positions.after(place).direct());
    while (!open.isEmpty()) {
      Use next = open.remove();
      meter.spend(1);
      if (seen.add(next)) {
        operands.add(next.operand());
        open.addAll(positions.after(next).direct());
      }
    }
    return operands;
  }
}
