package rechenwerk.tr440;

import java.util.Optional;

/** Turns an instruction back into TAS. */
public final class Disassembler {
  private Disassembler() {}

  /**
   * The mnemonic and operands of a half word, with numbers in decimal and a distance as {@code 3R}.
   * One that is no defined instruction appears as a hexadecimal constant.
   */
  public static String text(int instruction) {
    return InstructionSet.decode(instruction)
        .flatMap(opcode -> text(opcode, instruction & Form.MASK))
        .orElse("'" + HalfWord.hex(instruction) + "'");
  }

  private static Optional<String> text(Opcode opcode, int addressPart) {
    StringBuilder text = new StringBuilder(opcode.name());
    for (int position = 0; position < opcode.form.fieldCount(); position++) {
      Field field = opcode.form.field(position, addressPart);
      Optional<String> operand = field.print(addressPart);
      if (operand.isEmpty()) {
        return Optional.empty();
      }
      text.append(' ').append(operand.get());
      text.append(field.kind() == Field.Kind.DISTANCE ? "R" : "");
    }
    return Optional.of(text.toString());
  }
}
