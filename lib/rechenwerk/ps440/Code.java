package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import rechenwerk.tr440.Opcode;

/** The units generated so far, and what they are known to have left in the registers. */
final class Code {
  private record Copy(Register register, Place place) {}

  private final FreshNames freshNames;
  private final List<Unit> units = new ArrayList<>();
  private final Set<Register> changed = EnumSet.noneOf(Register.class);
  private Position position;

  /** Holds until the next instruction. */
  private Optional<Copy> copy = Optional.empty();

  private OptionalLong maskInQ = OptionalLong.empty();

  Code(FreshNames freshNames, Position start) {
    this.freshNames = freshNames;
    this.position = start;
  }

  List<Unit> units() {
    return units;
  }

  Position position() {
    return position;
  }

  /** Charges the following units to a place in the source. */
  void moveTo(Position other) {
    position = other;
  }

  void add(Unit unit) {
    units.add(unit);
    if (unit instanceof Unit.Insert || unit instanceof Unit.Segment) {
      forget();
    }
  }

  void emit(Opcode opcode, Operand... operands) {
    emit(opcode, List.of(operands));
  }

  void emit(Opcode opcode, List<Operand> operands) {
    units.add(new Unit.Operation(position, opcode, operands));
    change(SideEffects.of(opcode, operands));
  }

  /** An instruction whose operand is a register, or one half of it. */
  void emitOnRegister(Opcode opcode, String register) {
    List<Operand> operands = List.of(Operand.of(opcode.name()), Operand.of(register));
    units.add(new Unit.Operation(position, Opcode.R, operands));
    change(SideEffects.of(opcode, operands));
  }

  Label newLabel() {
    return freshNames.nextLabel();
  }

  void mark(Label label) {
    units.add(new Unit.Mark(label));
    forget();
  }

  void jump(Opcode opcode, Label target) {
    jump(opcode, target, Optional.empty());
  }

  void jump(Opcode opcode, Label target, Optional<String> specification) {
    units.add(new Unit.Jump(position, opcode, target, specification, false));
    forget();
  }

  /** Notes that the last instruction has left a register equal to a place. */
  void noteCopy(Register register, Place place) {
    if (place.address().isStatic()) {
      copy = Optional.of(new Copy(register, place));
    }
  }

  boolean holdsCopy(Register register, Place place) {
    return copy.equals(Optional.of(new Copy(register, place)));
  }

  /** Puts the mask of a part word into Q, unless it is there. */
  void loadMask(long mask) {
    if (!maskInQ.equals(OptionalLong.of(mask))) {
      emit(Opcode.BQ, Operand.of(new Datum.Whole(mask)));
      maskInQ = OptionalLong.of(mask);
    }
  }

  /** The registers that have changed since this set was last emptied. */
  Set<Register> changed() {
    return changed;
  }

  void changeAll() {
    change(SideEffects.ALL);
  }

  int size() {
    return units.size();
  }

  /** Takes back all units after the first ones. */
  void truncate(int size) {
    units.subList(size, units.size()).clear();
    forget();
  }

  private void change(Set<Register> registers) {
    changed.addAll(registers);
    copy = Optional.empty();
    if (registers.contains(Register.RQ)) {
      maskInQ = OptionalLong.empty();
    }
  }

  private void forget() {
    copy = Optional.empty();
    maskInQ = OptionalLong.empty();
  }
}
