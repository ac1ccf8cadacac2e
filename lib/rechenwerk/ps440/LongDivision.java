package rechenwerk.ps440;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import rechenwerk.tr440.Opcode;

/**
 * Floating-point division in double length, for which the TR 440 has no instruction. A subroutine
 * does it (I 7.2.4.2); the report does not print it, so this one is ours. It divides in single
 * length and corrects the quotient twice by the rest.
 *
 * <p>The call is SU with the dividend in A and Q, followed by {@code GDV divisor}. That tells the
 * subroutine where the divisor is. It is skipped on the way back unless it raises an alarm, so that
 * the alarm arises in the caller's line, where ARAL can ask for it.
 */
final class LongDivision {
  private static final int CORRECTIONS = 2;

  private record Names(
      Position firstUse, Label entry, Label dividend, Label divisor, Label quotient) {}

  private final Generator generator;
  private final Code code;
  private final FreshNames freshNames;
  private Optional<Names> names = Optional.empty();

  LongDivision(Generator generator, FreshNames freshNames) {
    this.generator = generator;
    this.code = generator.code;
    this.freshNames = freshNames;
  }

  void call(Value dividend, Value divisor) {
    if (names.isEmpty()) {
      names = Optional.of(new Names(code.position(), global(), global(), global(), global()));
    }
    Value parameter = divisor;
    if (Route.isDirect(divisor) && Route.to(Route.addressOf(divisor)).isPlain()) {
      generator.loads.load(dividend);
    } else {
      Value first = generator.arithmetic.waiting(dividend, divisor);
      Address copy = Address.of(new Address.Named(names.get().divisor(), true));
      parameter = new Value.Content(new Place.Memory(Size.LONG, copy));
      generator.loads.load(divisor);
      generator.addressing.emit(Opcode.CZ, copy);
      generator.loads.load(first);
    }
    code.jump(Opcode.SU, names.get().entry());
    generator.addressing.onOperand(Opcode.GDV, parameter, false);
    code.changeAll();
  }

  /** Appends the subroutine, if the program needs it. */
  void append() {
    names.ifPresent(
        used -> {
          Label end = code.newLabel();
          code.moveTo(used.firstUse());
          code.jump(Opcode.S, end);
          for (Label cell : List.of(used.dividend(), used.divisor(), used.quotient())) {
            code.add(Unit.Storage.empty(used.firstUse(), cell, Size.LONG.halfWords()));
          }
          subroutine(used);
          code.mark(end);
        });
  }

  private void subroutine(Names used) {
    Operand dividend = new Operand.Named(used.dividend(), 0);
    Operand divisor = new Operand.Named(used.divisor(), 0);
    Operand quotient = new Operand.Named(used.quotient(), 0);
    Label failure = code.newLabel();
    code.mark(used.entry());
    code.emit(Opcode.CZ, dividend);
    code.emit(Opcode.MU, Operand.of(Opcode.B3.name()), Operand.of(0));
    code.emitOnRegister(Opcode.MCF, Register.RA.letters());
    code.emit(Opcode.BZ, Operand.of(0));
    code.emit(Opcode.CZ, divisor);
    code.emit(Opcode.B, dividend);
    code.emit(Opcode.GDV, divisor);
    code.jump(Opcode.SAA, failure);
    code.jump(Opcode.SAT, failure);
    code.emit(Opcode.MLD, floating(1));
    for (int round = 0; round < CORRECTIONS; round++) {
      code.emit(Opcode.CZ, quotient);
      code.emit(Opcode.DML, divisor);
      code.emit(Opcode.DSB, dividend);
      code.emit(Opcode.GDV, divisor);
      code.emit(Opcode.MLD, floating(-1));
      code.emit(Opcode.DA, quotient);
    }
    code.emit(Opcode.MU, Operand.of(Opcode.S.name()), Operand.of(1));
    code.mark(failure);
    code.emit(Opcode.B, dividend);
    code.emit(Opcode.MU, Operand.of(Opcode.S.name()), Operand.of(0));
  }

  private Operand floating(int number) {
    Literal literal = new Literal.Real(BigDecimal.valueOf(number));
    List<Datum> data = Encodings.encode(literal, Size.FULL, code.position());
    return new Operand.Pooled(data);
  }

  private Label global() {
    return new Label(freshNames.next(), Label.Reach.PROGRAM);
  }
}
