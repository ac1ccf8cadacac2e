package rechenwerk.ps440;

import java.util.OptionalLong;
import rechenwerk.tr440.Form;
import rechenwerk.tr440.Opcode;

/**
 * Brings values into registers. In a register of the arithmetic unit, a SHORT value is always
 * filled up with its sign and has the type 1, so that widening it takes no instruction.
 */
final class Loads {
  private static final int LARGEST_ADDRESS_PART = 0xFFFF;

  private final Generator generator;
  private final Code code;

  Loads(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  static boolean fitsAddressPart(long number) {
    return Math.abs(number) <= LARGEST_ADDRESS_PART;
  }

  /** Leaves a value in A or, if it is LONG, in A and Q. */
  void load(Value value) {
    Register holder = compute(value);
    if (value.size() != Size.LONG) {
      move(holder, Register.RA);
    }
  }

  /** Leaves a value in whichever register is cheapest. A LONG one is always in A and Q. */
  Register compute(Value value) {
    if (value instanceof Value.Constant constant) {
      return constant(constant);
    }
    if (value instanceof Value.Content content) {
      return content(content.place());
    }
    if (value instanceof Value.Reference reference) {
      reference(reference, Opcode.BA, Opcode.B2V);
      return Register.RA;
    }
    if (value instanceof Value.Resized resized) {
      return resized(resized);
    }
    if (value instanceof Value.Effect effect) {
      return generator.effects.perform(effect, true);
    }
    return generator.arithmetic.compute(value);
  }

  /** Leaves a FULL value in A, Q, D or H. A direct one costs no other of these (II 8 c). */
  void into(Register target, Value value) {
    Value plain = generator.registers.substitute(Conversions.unwidened(value, Size.FULL));
    if (target == Register.RA || !Route.isDirect(value) || isRegister(plain)) {
      move(compute(value), target);
    } else if (Route.isCell(plain)) {
      generator.addressing.emit(Opcode.TXR, Route.addressOf(plain), Operand.of(target.letters()));
    } else {
      operate(loadOf(target), value);
    }
  }

  /** Leaves a SHORT value in B. A direct one costs no other register. */
  void intoB(Value written) {
    Value value = generator.registers.substitute(written);
    OptionalLong number = Value.numberOf(value);
    if (value instanceof Value.Content content && code.holdsCopy(Register.BB, content.place())) {
      return;
    }
    if (number.isPresent() && fitsAddressPart(number.getAsLong())) {
      number(number.getAsLong(), Opcode.XBA, Opcode.XBAN);
    } else if (value instanceof Value.Reference reference) {
      reference(reference, Opcode.XBA, Opcode.TCB);
    } else if (Route.isAtHand(value) && !isRegister(value)) {
      generator.addressing.onOperand(Route.isCell(value) ? Opcode.XB : Opcode.TCB, value, false);
    } else {
      move(compute(Conversions.uncut(written)), Register.BB);
    }
  }

  /** Leaves a value in the arithmetic unit: in A, Q, D or H, or in A and Q. */
  Register computeWord(Value value) {
    Register holder = compute(value);
    if (holder.size() != Size.SHORT) {
      return holder;
    }
    move(holder, Register.RA);
    return Register.RA;
  }

  /** Emits an instruction whose operand is a {@linkplain Route#isDirect direct} value. */
  void operate(Opcode opcode, Value operand) {
    Value plain = Conversions.unwidened(operand, Size.FULL);
    boolean takesHalf = opcode.form().kind() == Form.Kind.HALF_WORD_ADDRESS;
    boolean fits = plain.size() != Size.SHORT || takesHalf && Route.isAtHand(plain);
    if (fits && !Route.isCell(plain)) {
      generator.addressing.onOperand(opcode, plain, false);
    } else {
      intoB(plain);
      code.emitOnRegister(opcode, Register.BB.letters());
    }
  }

  void move(Register from, Register to) {
    if (from != to) {
      code.emitOnRegister(loadOf(to), from.letters());
    }
  }

  static Opcode loadOf(Register register) {
    return switch (register) {
      case RA -> Opcode.B;
      case RQ -> Opcode.BQ;
      case RD -> Opcode.BD;
      case RH -> Opcode.BH;
      case BB -> Opcode.TCB;
      default -> throw new IllegalArgumentException("no instruction loads " + register);
    };
  }

  private static boolean isRegister(Value value) {
    return value instanceof Value.Content content && content.place() instanceof Place.InRegister;
  }

  private Register constant(Value.Constant constant) {
    OptionalLong number = constant.number();
    if (number.isPresent() && fitsAddressPart(number.getAsLong())) {
      number(number.getAsLong(), Opcode.BA, Opcode.BAN);
      return Register.RA;
    }
    return fetch(constant);
  }

  private void number(long number, Opcode positive, Opcode negative) {
    code.emit(number < 0 ? negative : positive, Operand.of(Math.abs(number)));
  }

  private void reference(Value.Reference reference, Opcode immediate, Opcode fromLiteral) {
    if (Route.isAtHand(reference) && !Route.to(reference.address()).isPlain()) {
      generator.addressing.onOperand(fromLiteral, reference, false);
    } else {
      generator.addressing.emit(immediate, reference.address());
    }
  }

  /** Loads a constant or an object in core (I 2.8.5). */
  private Register fetch(Value value) {
    Opcode opcode =
        switch (value.size()) {
          case SHORT -> Opcode.B2V;
          case FULL -> Opcode.B;
          case LONG -> Opcode.BZ;
        };
    generator.addressing.onOperand(opcode, value, false);
    return value.size() == Size.LONG ? Register.RAQ : Register.RA;
  }

  private Register content(Place named) {
    if (named instanceof Place.Half half) {
      Register word = compute(new Value.Content(half.word()));
      code.emitOnRegister(Opcode.B2V, word.letters() + (half.right() ? "" : "L"));
      return Register.RA;
    }
    Place place = generator.registers.substitute(named);
    if (place instanceof Place.InRegister held) {
      return register(held.register());
    }
    if (place instanceof Place.Memory) {
      return code.holdsCopy(Register.RA, place) ? Register.RA : fetch(new Value.Content(place));
    }
    if (place instanceof Place.Part part) {
      part(part);
    } else if (place instanceof Place.ControlWord word) {
      generator.addressing.emit(word.privileged() ? Opcode.LEI : Opcode.BLEI, word.address());
    } else {
      generator.addressing.emit(Opcode.TXR, place.address(), Operand.of(Register.RA.letters()));
    }
    return Register.RA;
  }

  private Register register(Register register) {
    if (register.size() != Size.LONG) {
      return generator.registers.read(register);
    }
    into(Register.RA, new Value.Content(new Place.InRegister(register.parts().get(0))));
    into(Register.RQ, new Value.Content(new Place.InRegister(register.parts().get(1))));
    return Register.RAQ;
  }

  private void part(Place.Part part) {
    if (part.word() instanceof Place.Memory) {
      Address address = generator.addressing.withoutArithmetic(part.address());
      code.loadMask(part.mask());
      generator.addressing.emit(Opcode.BT, address);
    } else {
      load(new Value.Content(part.word()));
      code.loadMask(part.mask());
      code.emitOnRegister(Opcode.BT, Register.RA.letters());
    }
  }

  private Register resized(Value.Resized resized) {
    Value operand = resized.operand();
    if (resized.size() == Size.LONG) {
      into(Register.RQ, operand);
      code.emit(Opcode.BA, Operand.of(0));
      return Register.RAQ;
    }
    Register holder = compute(operand);
    if (resized.size() == Size.SHORT) {
      code.emitOnRegister(Opcode.B2V, holder.letters());
      return Register.RA;
    }
    return operand.size() == Size.LONG ? Register.RQ : holder;
  }
}
