package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.tr440.Opcode;

/**
 * Shortens jumps to jumps, and drops the compiler's jumps and labels that nothing reaches. What the
 * program itself says is never dropped, since a TAS insert may count on it.
 */
final class JumpTidying {
  private static final Set<Opcode> RETURNS = Set.of(Opcode.MU, Opcode.MABI);
  private static final Set<Opcode> EXITS = Set.of(Opcode.S, Opcode.SE, Opcode.MU, Opcode.MABI);
  private static final Set<Opcode> CALLS = Set.of(Opcode.SU, Opcode.SUE, Opcode.SFB, Opcode.SFBE);
  private static final Set<Opcode> SKIPS = Set.of(Opcode.TLOG, Opcode.PDP, Opcode.T);

  private JumpTidying() {}

  static List<Unit> tidy(List<Unit> units) {
    return withoutDeadJumps(threaded(units));
  }

  /** Going backwards, a chain of forward jumps is followed in one step. */
  private static List<Unit> threaded(List<Unit> units) {
    Map<Label, Label> onward = new HashMap<>();
    Optional<Label> next = Optional.empty();
    for (int index = units.size() - 1; index >= 0; index--) {
      Unit unit = units.get(index);
      if (unit instanceof Unit.Mark mark && isInternal(mark.label())) {
        next.ifPresent(target -> onward.put(mark.label(), target));
      } else if (isCode(unit)) {
        next = ownJumpTarget(unit).map(target -> onward.getOrDefault(target, target));
      }
    }
    List<Unit> threaded = new ArrayList<>();
    for (Unit unit : units) {
      // A relative jump should stay short.
      threaded.add(
          unit instanceof Unit.Jump jump && !Jumps.isRelative(jump.opcode())
              ? jump.to(onward.getOrDefault(jump.target(), jump.target()))
              : unit);
    }
    return threaded;
  }

  private static List<Unit> withoutDeadJumps(List<Unit> units) {
    Map<Label, Integer> uses = new HashMap<>();
    for (Unit unit : units) {
      if (unit instanceof Unit.Jump jump) {
        uses.merge(jump.target(), 1, Integer::sum);
      }
    }
    List<Unit> kept = new ArrayList<>();
    boolean reached = false;
    Optional<Unit> previous = Optional.empty();
    for (Unit unit : units) {
      if (!reached && ownJumpTarget(unit).isPresent()) {
        uses.merge(ownJumpTarget(unit).get(), -1, Integer::sum);
      } else if (isCode(unit)) {
        kept.add(unit);
        reached = !has(unit, EXITS) || previous.filter(before -> maySkip(before, unit)).isPresent();
        previous = Optional.of(unit);
      } else if (!isUnusedMark(unit, uses)) {
        kept.add(unit);
        reached |= unit instanceof Unit.Mark || unit instanceof Unit.Segment;
      }
    }
    return kept;
  }

  private static boolean isUnusedMark(Unit unit, Map<Label, Integer> uses) {
    return unit instanceof Unit.Mark mark
        && isInternal(mark.label())
        && uses.getOrDefault(mark.label(), 0) == 0;
  }

  private static Optional<Label> ownJumpTarget(Unit unit) {
    return unit instanceof Unit.Jump jump
            && jump.opcode() == Opcode.S
            && !jump.tabled()
            && isInternal(jump.target())
        ? Optional.of(jump.target())
        : Optional.empty();
  }

  private static boolean isInternal(Label label) {
    return label.reach() == Label.Reach.INTERNAL;
  }

  private static boolean isCode(Unit unit) {
    return unit instanceof Unit.Operation
        || unit instanceof Unit.Jump
        || unit instanceof Unit.Insert;
  }

  /** Some instructions skip the next one, and a subroutine may return behind a jump. */
  private static boolean maySkip(Unit before, Unit exit) {
    return before instanceof Unit.Insert
        || has(before, SKIPS)
        || has(before, CALLS) && !has(exit, RETURNS);
  }

  private static boolean has(Unit unit, Set<Opcode> opcodes) {
    return unit instanceof Unit.Jump jump && opcodes.contains(jump.opcode())
        || unit instanceof Unit.Operation operation && opcodes.contains(operation.opcode());
  }
}
