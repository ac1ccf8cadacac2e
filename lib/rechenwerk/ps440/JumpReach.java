package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rechenwerk.tr440.Opcode;

/**
 * Makes every jump reach its target. A test jumps 127 half words at most, which the original left
 * to the programmer (I 7.4). Other jumps stay within their Großseite; code that is too long for one
 * is cut into zones, and jumps between them go through an address constant (II 4.4.2.1).
 */
final class JumpReach {
  private static final int LONGEST_DISTANCE = 127;

  /** Less than the 65,536 half words of a Großseite, since a cut waits for a statement's end. */
  private static final int ZONE_LENGTH = 56_000;

  private static final int LONGEST_JUMP = 3;

  /** Where a unit lies, if every jump before it takes its longest form. */
  private record Spot(int zone, int segment, int inserts, long address) {}

  private final FreshNames freshNames;
  private final List<Unit> units = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private final Map<Label, Spot> targets = new HashMap<>();
  private Spot here = new Spot(0, 0, 0, 0);

  JumpReach(FreshNames freshNames) {
    this.freshNames = freshNames;
  }

  List<Unit> extend(List<Unit> program) {
    for (Unit unit : program) {
      if (!(unit instanceof Unit.Boundary boundary)) {
        place(unit);
      } else if (here.address() > ZONE_LENGTH) {
        cut(boundary.position());
      }
    }
    List<Unit> extended = new ArrayList<>();
    for (int index = 0; index < units.size(); index++) {
      Unit unit = units.get(index);
      extended.addAll(
          unit instanceof Unit.Jump jump ? reaching(jump, spots.get(index)) : List.of(unit));
    }
    return extended;
  }

  private List<Unit> reaching(Unit.Jump jump, Spot from) {
    Spot target = targets.get(jump.target().definition());
    if (target == null) {
      return longForm(jump, true);
    }
    // The jump around a procedure segment leaves the scope of TAS's local names.
    if (jump.target().reach() == Label.Reach.INTERNAL && target.segment() != from.segment()) {
      jump.target().makeGlobal();
    }
    boolean far = target.zone() != from.zone();
    boolean close =
        target.inserts() == from.inserts()
            && Math.abs(target.address() - from.address()) <= LONGEST_DISTANCE;
    return far || Jumps.isRelative(jump.opcode()) && !close ? longForm(jump, far) : List.of(jump);
  }

  private void cut(Position position) {
    Label onward = freshNames.nextLabel();
    place(new Unit.Jump(position, Opcode.S, onward));
    here = new Spot(here.zone() + 1, here.segment(), 0, 0);
    place(new Unit.CodeZone(position, new Label(freshNames.next(), Label.Reach.PROGRAM)));
    place(new Unit.Mark(onward));
  }

  private void place(Unit unit) {
    units.add(unit);
    spots.add(here);
    if (unit instanceof Unit.Mark mark) {
      targets.put(mark.label(), here);
    } else if (unit instanceof Unit.Segment start) {
      targets.put(start.label(), here);
    }
    int inserts = here.inserts() + (unit instanceof Unit.Insert ? 1 : 0);
    int segment = here.segment() + (unit instanceof Unit.Segment ? 1 : 0);
    here = new Spot(here.zone(), segment, inserts, here.address() + lengthOf(unit));
  }

  private static long lengthOf(Unit unit) {
    if (unit instanceof Unit.Insert insert) {
      // An estimate: each unit ends in a comma or a comment.
      return insert.text().split(",|--").length;
    }
    if (unit instanceof Unit.Jump jump) {
      return transferOf(jump).isPresent() ? 1 : LONGEST_JUMP;
    }
    return unit instanceof Unit.Operation ? 1 : 0;
  }

  private List<Unit> longForm(Unit.Jump jump, boolean far) {
    Position position = jump.position();
    Optional<Transfer> transfer = transferOf(jump);
    List<Operand> pointer = List.of(Operand.of(new Datum.Pointer(jump.target(), 0)));
    Unit onward =
        far
            ? new Unit.Operation(position, transfer.orElse(Transfer.GOTO).indirect(), pointer)
            : new Unit.Jump(position, Opcode.S, jump.target());
    if (transfer.isPresent()) {
      return List.of(onward);
    }
    Optional<Opcode> opposite = Jumps.opposite(jump.opcode());
    return opposite.isPresent()
        ? List.of(skip(position, opposite.get(), jump.specification()), onward)
        : List.of(
            skip(position, jump.opcode(), jump.specification()),
            skip(position, Opcode.S, Optional.empty()),
            onward);
  }

  /** A jump over the next instruction. */
  private static Unit skip(Position position, Opcode opcode, Optional<String> specification) {
    List<Operand> operands = new ArrayList<>(List.of(Operand.of("2R")));
    specification.ifPresent(text -> operands.add(Operand.of(text)));
    return new Unit.Operation(position, opcode, operands);
  }

  private static Optional<Transfer> transferOf(Unit.Jump jump) {
    return Stream.of(Transfer.values()).filter(each -> each.direct() == jump.opcode()).findFirst();
  }
}
