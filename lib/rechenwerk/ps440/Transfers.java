package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.tr440.Opcode;

/** Generates jumps, calls, returns and CASE. None of them costs A, Q, D or H (II 8 b). */
final class Transfers {
  private final Generator generator;
  private final Code code;

  Transfers(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** The label that an action goes to, if it is nothing but a GOTO within the Großseite. */
  static Optional<Label> targetOf(Action action) {
    if (action instanceof Action.Sequence sequence && sequence.actions().size() == 1) {
      return targetOf(sequence.actions().get(0));
    }
    return action instanceof Action.Jump jump
            && jump.transfer() == Transfer.GOTO
            && !jump.target().far()
        ? Optional.of(jump.target().label())
        : Optional.empty();
  }

  void jump(Action.Jump jump) {
    Label label = jump.target().label();
    if (jump.target().far()) {
      code.emit(jump.transfer().indirect(), Operand.of(new Datum.Pointer(label, 0)));
    } else {
      code.jump(jump.transfer().direct(), label);
    }
  }

  void computed(Action.ComputedJump jump) {
    Opcode opcode = jump.transfer().indirect();
    Value target = jump.target();
    boolean inCore =
        target instanceof Value.Content content && content.place() instanceof Place.Memory;
    if (inCore || opcode.allowedAfterR() && Route.isAtHand(target) && !Route.isCell(target)) {
      generator.addressing.onOperand(opcode, target, false);
      return;
    }
    // No jump takes its target from an index cell, and the way from there into core is through B.

    Place.Memory address = generator.scratch.take(Size.SHORT);
    generator.stores.sparingB(() -> generator.stores.throughB(address, target));
    generator.addressing.onPlace(opcode, address, true);
  }

  void leave(Kind procedure) {
    Opcode opcode = procedure == Kind.PROC ? Opcode.MU : Opcode.MABI;
    code.emit(opcode, Operand.of(Opcode.S.name()), Operand.of(0));
  }

  /** The selector modifies a jump into a table of jumps. Its range is not checked (II 7.2). */
  void select(Action.Case selection) {
    Label table = code.newLabel();
    Label end = code.newLabel();
    List<Address.Term> selector = List.of(new Address.Term(1, selection.selector()));
    generator.registers.during(() -> generator.addressing.modifyBy(selector));
    code.add(tabled(table));
    code.mark(table);
    List<Label> starts = new ArrayList<>();
    for (Action action : selection.cases()) {
      Label start = targetOf(action).orElseGet(code::newLabel);
      starts.add(start);
      code.add(tabled(start));
    }
    boolean first = true;
    for (int index = 0; index < starts.size(); index++) {
      Action action = selection.cases().get(index);
      if (targetOf(action).isEmpty()) {
        if (!first) {
          code.jump(Opcode.S, end);
        }
        first = false;
        code.mark(starts.get(index));
        generator.action(action);
      }
    }
    code.mark(end);
  }

  private Unit tabled(Label target) {
    return new Unit.Jump(code.position(), Opcode.S, target, Optional.empty(), true);
  }
}
