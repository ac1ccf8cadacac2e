package rechenwerk.ps440;

import java.util.OptionalLong;
import rechenwerk.tr440.Form;
import rechenwerk.tr440.Opcode;

/** Generates the expressions that change something: increments, instructions, macro bodies. */
final class Effects {
  private final Generator generator;
  private final Code code;

  Effects(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /**
   * Carries out an effect.
   *
   * @param wanted whether its value is needed
   * @return the register that holds the value, if it is needed
   */
  Register perform(Value.Effect effect, boolean wanted) {
    if (effect instanceof Value.Assignment assignment) {
      return generator.stores.assign(assignment.target(), assignment.value(), wanted);
    }
    if (effect instanceof Value.Increment increment) {
      return increment(increment, wanted);
    }
    if (effect instanceof Value.Instruction instruction) {
      return instruction(instruction);
    }
    Value.After after = (Value.After) effect;
    Position position = code.position();
    generator.registers.within(
        () -> {
          generator.action(after.prelude());
          code.moveTo(position);
          // The result sees the registers as the statements before it have left them.
          generator.registers.during(() -> generator.loads.load(after.result()));
        });
    return after.size() == Size.LONG ? Register.RAQ : Register.RA;
  }

  /** Assignments go from right to left (II 5.1.1), so the amount is worked out first. */
  private Register increment(Value.Increment increment, boolean wanted) {
    Value amount = increment.amount();
    Place target = increment.target();
    BinaryOperator operator = increment.operator();
    boolean needsA = Route.to(target.address()).needsA();
    if (!wanted && !needsA && inPlace(target, operator, amount)) {
      return Register.RA;
    }
    if (amount.hasEffects() || target.address().hasEffects()) {
      // Widened first, a product keeps its first half.
      amount =
          generator.stores.spill(Conversions.resize(amount, amount.size().orLonger(target.size())));
    }
    if (needsA) {
      target = target.at(generator.addressing.withoutArithmetic(target.address()));
    }
    Value sum = Conversions.sum(operator, new Value.Content(target), amount);
    return generator.stores.assign(target, Conversions.resize(sum, target.size()), wanted);
  }

  /** Uses an instruction that adds to its operand, if there is one (II 5.1.2). */
  private boolean inPlace(Place target, BinaryOperator operator, Value amount) {
    if (amount.size() == Size.LONG) {
      return false;
    }
    if (target instanceof Place.Memory && target.size() == Size.FULL) {
      generator.loads.load(amount);
      generator.addressing.emit(inMemory(operator), target.address());
      return true;
    }
    if (!operator.isFixedSum()) {
      return false;
    }
    int sign = operator == BinaryOperator.ADD ? 1 : -1;
    Value half = Conversions.resize(amount, Size.SHORT);
    if (target instanceof Place.Cell) {
      addToCell(target, sign, half);
      return true;
    }
    if (target.is(Register.BB) && Route.keepsB(half)) {
      SumInB.addToB(generator, sign, half);
      return true;
    }
    return false;
  }

  private static Opcode inMemory(BinaryOperator operator) {
    return switch (operator) {
      case ADD -> Opcode.AC;
      case SUBTRACT -> Opcode.SBC;
      case FLOAT_ADD -> Opcode.GAC;
      default -> Opcode.GSBC;
    };
  }

  private void addToCell(Place cell, int sign, Value amount) {
    OptionalLong parameter = Stores.parameterOf(amount);
    String storing = (sign < 0 ? "N" : "") + "C";
    if (parameter.isPresent()) {
      generator.addressing.emit(
          Opcode.HXP, cell.address(), Operand.of(sign * parameter.getAsLong()));
    } else if (Stores.plainCell(cell).isPresent() && Stores.plainCell(amount).isPresent()) {
      Opcode opcode = sign < 0 ? Opcode.VXX : Opcode.HXX;
      code.emit(opcode, Stores.plainCell(amount).get(), Stores.plainCell(cell).get());
    } else if (Route.isDirect(amount)) {
      Place reachable = generator.addressing.keepingB(cell);
      generator.loads.intoB(amount);
      generator.addressing.emitKeepingB(Opcode.RX, reachable.address(), Operand.of("B" + storing));
    } else {
      Register holder = generator.loads.computeWord(Conversions.uncut(amount));
      generator.addressing.emit(Opcode.RX, cell.address(), Operand.of(holder.letters() + storing));
    }
    code.noteCopy(Register.BB, cell);
  }

  /** The instruction may read any register, so they all hold what the program put there. */
  private Register instruction(Value.Instruction instruction) {
    Opcode opcode = instruction.opcode();
    Place operand = generator.addressing.keepingB(instruction.operand());
    generator.registers.reinstate(RegisterKeeper.RESTORABLE);
    if (operand instanceof Place.Point point) {
      if (opcode.form().kind() == Form.Kind.JUMP_ADDRESS) {
        code.jump(opcode, point.label());
      } else {
        generator.addressing.emit(opcode, Address.of(new Address.Named(point.label(), false)));
      }
    } else {
      Operand[] secondCode =
          instruction.secondCode().stream()
              .map(second -> Operand.of(second.name()))
              .toArray(Operand[]::new);
      generator.addressing.onPlace(opcode, operand, true, secondCode);
    }
    code.changeAll();
    return instruction.result().orElse(Register.RA);
  }
}
