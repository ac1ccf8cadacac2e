package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;
import rechenwerk.tr440.Form;
import rechenwerk.tr440.InstructionSet;
import rechenwerk.tr440.Opcode;

/**
 * Checks INSTRUCT and the calls of what it declares. The original left the four conditions of I
 * 2.8.10 to the assembler.
 */
final class InstructionChecker {
  private final Checker checker;

  InstructionChecker(Checker checker) {
    this.checker = checker;
  }

  /** The operation code, and a second one if it takes one. */
  static List<Opcode> codesOf(Declaration.Instruction instruction) {
    Position position = instruction.operation().position();
    StringBuilder folded = new StringBuilder();
    instruction
        .operation()
        .text()
        .codePoints()
        .map(SourceText::fold)
        .forEach(folded::appendCodePoint);
    List<Opcode> codes = new ArrayList<>();
    for (String mnemonic : folded.toString().strip().split("\\s+")) {
      String complaint = Diagnostic.quote(mnemonic) + " is no instruction of the TR 440";
      codes.add(
          InstructionSet.named(mnemonic).orElseThrow(() -> new Rejection(position, complaint)));
    }
    Form.Kind operand = codes.get(0).form().kind();
    if (operand == Form.Kind.NUMBER || operand == Form.Kind.OTHER) {
      throw new Rejection(
          position, "INSTRUCT takes only instructions with a core or index address (I 2.8.10)");
    }
    boolean doubleCode = operand == Form.Kind.CODE_AND_INDEX_CELL;
    if (codes.size() != (doubleCode ? 2 : 1)) {
      throw new Rejection(
          position, codes.get(0) + (doubleCode ? " needs one" : " takes no") + " second code");
    }
    return codes;
  }

  Value withResult(Expression.InstructionCall call) {
    if (call.instruction().result().isEmpty()) {
      throw new Rejection(
          call.position(),
          call.instruction().name().name() + " has no result register, and so no value (I 7.2.3)");
    }
    return call(call);
  }

  Value call(Expression.InstructionCall call) {
    List<Opcode> codes = codesOf(call.instruction());
    Opcode opcode = codes.get(0);
    Place operand =
        checker.expansions.substituting(call.operand(), actual -> operand(opcode, actual));
    requireSuitable(opcode, operand, call.operand().position());
    return new Value.Instruction(
        opcode, codes.stream().skip(1).findFirst(), operand, call.instruction().result());
  }

  private Place operand(Opcode opcode, Expression operand) {
    if (operand instanceof Expression.Constant constant) {
      Size size = constant.size().orElse(Size.FULL);
      List<Datum> data = Encodings.encode(constant.literal(), size, constant.position());
      return new Place.Memory(size, Address.of(new Address.Pooled(data)), true);
    }
    boolean jump = opcode.form().kind() == Form.Kind.JUMP_ADDRESS;
    if (!jump) {
      return checker.places.place(operand);
    }
    Address target = checker.places.addressOf(operand);
    Optional<Datum.Pointer> plain = target.asPointer().filter(pointer -> pointer.offset() == 0);
    return plain.isPresent()
        ? new Place.Point(Kind.LABEL, plain.get().label(), false)
        : new Place.Memory(Size.SHORT, target);
  }

  private static void requireSuitable(Opcode opcode, Place operand, Position position) {
    Form.Kind wanted = opcode.form().kind();
    if (wanted == Form.Kind.INDEX_CELL || wanted == Form.Kind.CODE_AND_INDEX_CELL) {
      if (!(operand instanceof Place.Cell)) {
        throw new Rejection(position, opcode + " needs an index cell (I 2.8.10 a)");
      }
    } else if (operand instanceof Place.InRegister
        || operand instanceof Place.Half && Selections.isOfRegister(operand)) {
      if (!opcode.allowedAfterR() || operand.size() == Size.LONG) {
        throw new Rejection(position, opcode + " cannot take this register (I 2.8.10 d)");
      }
    } else if (!(operand instanceof Place.Memory) && !(operand instanceof Place.Point)) {
      throw new Rejection(
          position, opcode + " needs a core address, so no INDEX, PART or LEIT (I 2.8.10 b)");
    }
  }
}
