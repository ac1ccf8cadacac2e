package rechenwerk.cimic;

import rechenwerk.process.Detail;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;

/**
 * An instruction as its line says it.
 *
 * @param converted the mode after C, or the line's own
 * @param format the name after R, or empty
 */
record Order(
    CimicLine line,
    Opcode opcode,
    Mode mode,
    Reference reference,
    Mode converted,
    String format,
    Detail detail) {

  static Order bare(CimicLine line, Opcode opcode) {
    return new Order(line, opcode, Mode.NOTHING, Reference.NONE, Mode.NOTHING, "", Detail.NONE);
  }

  /** The same instruction, as another line says it. */
  Order on(CimicLine other) {
    return new Order(other, opcode, mode, reference, converted, format, detail);
  }
}
