package rechenwerk.process;

import rechenwerk.core.SourceLine;

/**
 * An instruction after linking.
 *
 * @param held the mode of the accumulator before it
 * @param target the place in the code that it jumps to, the number of the task or procedure that it
 *     names, or {@link #NO_TARGET}
 * @param origin the line that its author wrote, in CIMIC or PEARL
 */
public record Instruction(
    Opcode opcode,
    Mode mode,
    Mode held,
    Operand operand,
    int target,
    Detail detail,
    SourceLine origin) {
  /** The instruction names no label, task or procedure. */
  public static final int NO_TARGET = -1;

  /** This instruction, knowing what the accumulator holds. */
  public Instruction holding(Mode accumulator) {
    return new Instruction(opcode, mode, accumulator, operand, target, detail, origin);
  }
}
