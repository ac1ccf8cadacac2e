package rechenwerk.ps440;

import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.tr440.Opcode;

/** Generates assignments (I 7.2.1), at the cost in registers that II 8 c allows. */
final class Stores {
  private static final int LARGEST_PARAMETER = 127;

  private final Generator generator;
  private final Code code;

  Stores(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  static Opcode storeOf(Register register) {
    return switch (register) {
      case RA -> Opcode.C;
      case RQ -> Opcode.CQ;
      case RD -> Opcode.CD;
      case RH -> Opcode.CH;
      case RAQ -> Opcode.CZ;
      default -> throw new IllegalArgumentException("no instruction stores " + register);
    };
  }

  /** The number that a value is, if it fits the parameter of ZX and HXP. */
  static OptionalLong parameterOf(Value value) {
    OptionalLong number = Value.numberOf(value);
    return Math.abs(number.orElse(0)) <= LARGEST_PARAMETER ? number : OptionalLong.empty();
  }

  /** The operand that names an index cell which needs no modification. */
  static Optional<Operand> plainCell(Place place) {
    Route route = Route.to(place.address());
    return place instanceof Place.Cell && route.isPlain()
        ? Optional.of(route.addressPart())
        : Optional.empty();
  }

  static Optional<Operand> plainCell(Value value) {
    return value instanceof Value.Content content ? plainCell(content.place()) : Optional.empty();
  }

  /** Works a value out now, and gives a direct value that stays the same. */
  Value spill(Value value) {
    if (value instanceof Value.Constant) {
      return value;
    }
    Place.Memory copy = generator.scratch.take(value.size());
    assign(copy, value, false);
    return new Value.Content(copy);
  }

  /**
   * Assigns a value of the target's size. The value is worked out before the target's address.
   *
   * @param wanted whether the target's new value is needed
   * @return the register that holds it, if it is needed
   */
  Register assign(Place target, Value value, boolean wanted) {
    if (target instanceof Place.InRegister held) {
      return toRegister(held.register(), value);
    }
    if (Route.to(target.address()).needsA()) {
      Value copy = spill(value);
      return assign(
          target.at(generator.addressing.withoutArithmetic(target.address())), copy, wanted);
    }
    if (target instanceof Place.Memory && target.size() != Size.SHORT) {
      return toWords(target, value);
    }
    if (target instanceof Place.Cell && !wanted) {
      toCell(target, value);
    } else if (target instanceof Place.Memory && !wanted) {
      toHalf(target, value);
    } else {
      generator.loads.load(value);
      fromA(target, wanted);
    }
    return Register.RA;
  }

  /** Assigns to a half word or an index cell. A direct value costs no register but B. */
  void throughB(Place target, Value value) {
    Place reachable = generator.addressing.keepingB(target);
    generator.loads.intoB(value);
    fromB(reachable);
  }

  /** Generates code that needs B, and gives B its content back. */
  void sparingB(Runnable generation) {
    Place.Memory lent = generator.scratch.take(Size.SHORT);
    fromB(lent);
    generation.run();
    generator.addressing.onPlace(Opcode.TCB, lent, true);
  }

  /** The place's route must keep B. */
  void fromB(Place target) {
    generator.addressing.onPlace(
        target instanceof Place.Cell ? Opcode.XC : Opcode.TBC, target, true);
    code.noteCopy(Register.BB, target);
  }

  private Register toRegister(Register target, Value value) {
    switch (target.size()) {
      case SHORT -> generator.loads.intoB(value);
      case FULL -> generator.loads.into(target, value);
      case LONG -> generator.loads.load(value);
    }
    generator.registers.assigned(target);
    return target;
  }

  private Register toWords(Place target, Value value) {
    Register holder = generator.loads.computeWord(value);
    generator.addressing.emit(storeOf(holder), target.address());
    code.noteCopy(holder, target);
    return holder;
  }

  private void toHalf(Place target, Value value) {
    if (Value.isContentOf(value, Register.BB)) {
      throughB(target, value);
      return;
    }
    // C2 does the shortening, except that RA itself must end up shortened (II 8 c).
    generator.loads.load(Conversions.uncut(value));
    fromA(target, false);
  }

  private void toCell(Place target, Value value) {
    OptionalLong parameter = parameterOf(value);
    if (parameter.isPresent()) {
      generator.addressing.emit(Opcode.ZX, target.address(), Operand.of(parameter.getAsLong()));
    } else if (plainCell(target).isPresent() && plainCell(value).isPresent()) {
      code.emit(Opcode.TXX, plainCell(target).get(), plainCell(value).get());
    } else if (Route.isDirect(value)) {
      throughB(target, value);
    } else {
      Register holder = generator.loads.computeWord(Conversions.uncut(value));
      generator.addressing.emit(Opcode.TRX, target.address(), Operand.of(holder.letters()));
    }
    code.noteCopy(Register.BB, target);
  }

  private void fromA(Place target, boolean wanted) {
    if (target instanceof Place.Part part && part.word() instanceof Place.Memory) {
      // The new value is what the mask lets through, so it is read back.
      Address address = (wanted ? generator.addressing.frozen(part) : part).address();
      code.loadMask(part.mask());
      generator.addressing.emit(Opcode.CT, address);
      if (wanted) {
        generator.addressing.emit(Opcode.BT, address);
      }
    } else if (target instanceof Place.Cell) {
      generator.addressing.emit(Opcode.TRX, target.address(), Operand.of(Register.RA.letters()));
    } else {
      boolean inCore = target instanceof Place.Memory;
      generator.addressing.emit(inCore ? Opcode.C2 : Opcode.LEI, target.address());
    }
  }
}
