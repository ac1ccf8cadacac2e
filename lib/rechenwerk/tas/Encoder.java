package rechenwerk.tas;

import rechenwerk.tas.Addresses.Value;
import rechenwerk.tas.Content.Bits;
import rechenwerk.tas.Content.Operand;
import rechenwerk.tr440.Field;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.Memory;
import rechenwerk.tr440.OperandException;

/** Puts addresses into the units that wait for them, and checks that they fit. */
final class Encoder {
  private final Addresses addresses;

  Encoder(Addresses addresses) {
    this.addresses = addresses;
  }

  /** The bits for a number in an operand's field. */
  static int fit(Operand operand, long number) {
    Expression value = operand.value();
    try {
      boolean minusZero = number == 0 && value.minus() && value.isNumber();
      return minusZero ? operand.field().parse("-0") : operand.field().encode(number);
    } catch (OperandException refusal) {
      throw value.reject(refusal.getMessage());
    }
  }

  Content complete(Content content, Zone zone, int here) {
    if (content instanceof Content.Instruction instruction) {
      int bits = instruction.bits();
      for (Operand operand : instruction.open()) {
        bits |= fit(operand, numberFor(operand, zone, here));
      }
      return Bits.instruction(instruction.type(), bits);
    }
    if (content instanceof Content.AddressConstant constant) {
      long address = addresses.of(constant.address(), here).number();
      if (Math.abs(address) >= Memory.SIZE) {
        throw constant.address().reject("the address " + address + " does not fit in 22 bits");
      }
      int half = HalfWord.of(address) | Constants.markOfHalf(constant.marked());
      return Bits.half(constant.type(), half);
    }
    return content;
  }

  private long numberFor(Operand operand, Zone zone, int here) {
    Expression expression = operand.value();
    Value value = addresses.of(expression, here);
    Field.Kind kind = operand.field().kind();
    requireRightSort(expression, value, kind);
    if (!value.isAddress()) {
      return value.number();
    }
    return switch (kind) {
      case DISTANCE -> distance(expression, value.number() - here);
      case JUMP_ADDRESS -> jumpTarget(expression, value.number(), zone, here);
      default -> lowAddress(expression, value.number());
    };
  }

  private static void requireRightSort(Expression expression, Value value, Field.Kind kind) {
    if (kind == Field.Kind.INDEX_CELL && value.isAddress()) {
      throw expression.reject("this is an address, but an index cell is needed; see INDEX");
    }
    boolean needsAddress = kind == Field.Kind.ADDRESS || kind == Field.Kind.JUMP_ADDRESS;
    if (needsAddress && value.isIndexCell()) {
      throw expression.reject("this is an index cell, but an address is needed; see TXR and TRX");
    }
  }

  private static long distance(Expression expression, long distance) {
    if (Math.abs(distance) > Byte.MAX_VALUE) {
      throw expression.reject(
          "the target is "
              + Math.abs(distance)
              + " half words away, and this jump reaches 127; let it lead to an S nearby");
    }
    return distance;
  }

  /** An instruction outside the code is carried out by T, in a Großseite that is not known. */
  private static long jumpTarget(Expression expression, long target, Zone zone, int here) {
    requireNotNegative(expression, target);
    if (zone == Zone.B && Layout.grossseiteOf(target) != Layout.grossseiteOf(here)) {
      throw expression.reject(
          "the target lies in another Großseite; jump with SE, SUE or SFBE and (NAME/A)");
    }
    return target % Memory.GROSSSEITE;
  }

  private static long lowAddress(Expression expression, long address) {
    requireNotNegative(expression, address);
    if (address >= Memory.GROSSSEITE) {
      throw expression.reject(
          "the address "
              + address
              + " does not fit in 16 bits; declare large areas DATA (zone D),"
              + " and reach them through an address constant");
    }
    return address;
  }

  private static void requireNotNegative(Expression expression, long address) {
    if (address < 0) {
      throw expression.reject("the address comes out as " + address + "; it cannot be negative");
    }
  }
}
