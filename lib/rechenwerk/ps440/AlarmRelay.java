package rechenwerk.ps440;

import java.util.Optional;
import rechenwerk.tr440.Opcode;

/**
 * Lets an alarm test follow any assignment of an operation's result to a register (I 7.2.6.2). A
 * product or a remainder arises in Q, and the instruction that moves it would take the alarm. So
 * the alarm is caught before the move, and raised again in its place.
 */
final class AlarmRelay {
  private final Generator generator;
  private final Code code;

  AlarmRelay(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** The action's assignment, if a relay may be needed between it and an alarm test. */
  static Optional<Value.Assignment> concerns(Action action) {
    return action instanceof Action.Evaluation evaluation
            && evaluation.value() instanceof Value.Assignment assignment
            && assignment.target() instanceof Place.InRegister
            && assignment.size() == Size.FULL
            && (assignment.value() instanceof Value.Binary
                || assignment.value() instanceof Value.Shift)
        ? Optional.of(assignment)
        : Optional.empty();
  }

  void assign(Value.Assignment assignment) {
    Register target = ((Place.InRegister) assignment.target()).register();
    Register holder = generator.loads.compute(assignment.value());
    if (holder == target) {
      return;
    }
    Label arithmetic = code.newLabel();
    Label type = code.newLabel();
    Label end = code.newLabel();
    code.jump(Opcode.SAA, arithmetic);
    code.jump(Opcode.SAT, type);
    generator.loads.move(holder, target);
    code.jump(Opcode.S, end);
    code.mark(arithmetic);
    raise("1AQ", Opcode.DVD);
    code.jump(Opcode.S, end);
    code.mark(type);
    raise("3A", Opcode.ML);
    code.mark(end);
  }

  /** Divides zero by itself, or multiplies a text by itself. */
  private void raise(String typeAndRegisters, Opcode operation) {
    code.emit(Opcode.LR, Operand.of(typeAndRegisters));
    code.emitOnRegister(operation, Register.RA.letters());
  }
}
