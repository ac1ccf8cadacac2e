package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;
import rechenwerk.tr440.Opcode;

/** Generates the units of a checked program, and joins the generators of its parts. */
final class Generator {
  final Code code;
  final Scratch scratch;
  final RegisterKeeper registers;
  final Addressing addressing;
  final Loads loads;
  final Stores stores;
  final Effects effects;
  final Arithmetic arithmetic;
  final LongDivision longDivision;
  final Branches branches;

  private final Transfers transfers;
  private final Label workspace;
  private final boolean asksForAlarms;

  Generator(FreshNames freshNames, Label workspace, Position start, boolean asksForAlarms) {
    this.asksForAlarms = asksForAlarms;
    this.workspace = workspace;
    this.code = new Code(freshNames, start);
    this.scratch = new Scratch(workspace);
    this.registers = new RegisterKeeper(this);
    this.addressing = new Addressing(this);
    this.loads = new Loads(this);
    this.stores = new Stores(this);
    this.effects = new Effects(this);
    this.arithmetic = new Arithmetic(this);
    this.longDivision = new LongDivision(this, freshNames);
    this.branches = new Branches(this);
    this.transfers = new Transfers(this);
  }

  /**
   * The units of a program, whose first action starts a segment.
   *
   * @param leastWorkspace the half words of &amp;HILF&amp; that the program needs by itself
   */
  List<Unit> generate(List<Action> actions, long leastWorkspace) {
    actions.forEach(this::action);
    longDivision.append();
    List<Unit> units = code.units();
    long halfWords = Math.max(scratch.standardHalfWords(), leastWorkspace);
    if (halfWords > 0) {
      // Before all other variables, it is within the reach of 16 bits.
      int first = 0;
      while (!(units.get(first) instanceof Unit.Segment segment)) {
        first++;
      }
      units.add(first + 1, Unit.Storage.empty(segment.position(), workspace, halfWords));
    }
    return units;
  }

  void action(Action action) {
    if (action instanceof Action.Sequence sequence) {
      sequence.actions().forEach(this::action);
      return;
    }
    code.moveTo(action.position());
    code.add(new Unit.Boundary(action.position()));
    if (action instanceof Action.If conditional) {
      conditional(conditional);
    } else if (action instanceof Action.Case selection) {
      transfers.select(selection);
    } else if (action instanceof Action.Loop loop) {
      new Loops(this).loop(loop);
    } else if (action instanceof Action.Procedure procedure) {
      procedure(procedure);
    } else if (action instanceof Action.Segment segment) {
      segment(segment.label());
    } else if (action instanceof Action.Workspace own) {
      scratch.moveTo(own.address());
    } else if (action instanceof Action.Passed passed) {
      code.add(passed.unit());
    } else if (action instanceof Action.Mark mark) {
      code.mark(mark.label());
    } else {
      registers.during(() -> simple(action));
    }
  }

  private void simple(Action action) {
    if (action instanceof Action.Jump jump) {
      transfers.jump(jump);
    } else if (action instanceof Action.ComputedJump jump) {
      transfers.computed(jump);
    } else if (action instanceof Action.Return leaving) {
      transfers.leave(leaving.procedure());
    } else if (action instanceof Action.Swap swap) {
      new Swaps(this).swap(swap.left(), swap.right());
    } else {
      evaluate(((Action.Evaluation) action).value());
    }
  }

  private void evaluate(Value value) {
    if (asksForAlarms
        && value instanceof Value.Assignment assignment
        && AlarmRelay.concerns(assignment)) {
      new AlarmRelay(this).assign(assignment);
    } else if (value instanceof Value.Effect effect) {
      effects.perform(effect, false);
    } else {
      loads.load(value);
    }
  }

  private void conditional(Action.If conditional) {
    Label end = code.newLabel();
    List<Action.Branch> all = conditional.branches();
    for (int index = 0; index < all.size(); index++) {
      Action.Branch branch = all.get(index);
      Optional<Label> target = Transfers.targetOf(branch.body());
      if (target.isPresent()) {
        branches.jumpIf(branch.question(), true, target.get());
        continue;
      }
      Label next = code.newLabel();
      branches.jumpIf(branch.question(), false, next);
      action(branch.body());
      if (index + 1 < all.size() || conditional.otherwise().isPresent()) {
        code.jump(Opcode.S, end);
      }
      code.mark(next);
    }
    conditional.otherwise().ifPresent(this::action);
    code.mark(end);
  }

  /** Control that reaches a declaration goes on behind it (I 5.4.2). */
  private void procedure(Action.Procedure procedure) {
    Label behind = code.newLabel();
    code.jump(Opcode.S, behind);
    if (procedure.segment()) {
      segment(procedure.label());
    } else {
      code.mark(procedure.label());
    }
    scratch.apart(() -> action(procedure.body()));
    transfers.leave(procedure.kind());
    code.mark(behind);
  }

  private void segment(Label label) {
    code.add(new Unit.Segment(code.position(), label));
    scratch.beginSegment(label.name());
  }
}
