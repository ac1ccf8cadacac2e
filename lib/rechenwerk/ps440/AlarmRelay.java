package rechenwerk.ps440;

import rechenwerk.tr440.Opcode;
import rechenwerk.tr440.Word;

/**
 * Lets an alarm test follow any assignment of an operation's result to a register (I 7.2.6.2). A
 * product or a remainder arises in Q, and the instruction that moves it would take the alarm. So
 * the alarm is caught before the move, and raised again in its place. Only a program that has an
 * alarm test pays for this.
 */
final class AlarmRelay {
  private final Generator generator;
  private final Code code;

  AlarmRelay(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Whether a relay may be needed between an assignment and an alarm test. */
  static boolean concerns(Value.Assignment assignment) {
    Value result = Conversions.unwidened(assignment.value(), Size.LONG);
    return assignment.target() instanceof Place.InRegister
        && result.size() == Size.FULL
        && (result instanceof Value.Binary || result instanceof Value.Shift);
  }

  void assign(Value.Assignment assignment) {
    Register target = ((Place.InRegister) assignment.target()).register();
    Value result = Conversions.unwidened(assignment.value(), Size.LONG);
    Register holder = generator.loads.compute(result);
    if (holder == target) {
      return;
    }
    Label arithmetic = code.newLabel();
    Label type = code.newLabel();
    Label end = code.newLabel();
    code.jump(Opcode.SAA, arithmetic);
    code.jump(Opcode.SAT, type);
    generator.loads.move(holder, target == Register.RAQ ? Register.RQ : target);
    if (target == Register.RAQ) {
      code.emit(Opcode.BA, Operand.of(0));
    }
    code.jump(Opcode.S, end);
    code.mark(arithmetic);
    raiseArithmetic(result instanceof Value.Binary binary && binary.left().size() == Size.LONG);
    code.jump(Opcode.S, end);
    code.mark(type);
    code.emit(Opcode.LR, Operand.of(Word.TEXT + Register.RA.letters()));
    code.emitOnRegister(Opcode.ML, Register.RA.letters());
    code.mark(end);
  }

  /** If nobody asks for the alarm, its message should name the right cause. */
  private void raiseArithmetic(boolean byDivision) {
    if (byDivision) {
      code.emit(Opcode.LR, Operand.of(Word.FIXED + Register.RAQ.letters()));
      code.emitOnRegister(Opcode.DVD, Register.RA.letters());
    } else {
      generator.loads.load(Value.Constant.of(Size.FULL, Word.LARGEST));
      code.emitOnRegister(Opcode.A, Register.RA.letters());
    }
  }
}
