package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;
import rechenwerk.tr440.Opcode;

/** A piece of the TAS program (Informationseinheit), before it is printed. */
sealed interface Unit {
  record Operation(Position position, Opcode opcode, List<Operand> operands) implements Unit {}

  /**
   * An instruction that goes to a label.
   *
   * @param specification what a test looks at, such as {@code 3A}
   * @param tabled whether it is an entry in the table of a CASE, which must stay where it is
   */
  record Jump(
      Position position,
      Opcode opcode,
      Label target,
      Optional<String> specification,
      boolean tabled)
      implements Unit {
    Jump(Position position, Opcode opcode, Label target) {
      this(position, opcode, target, Optional.empty(), false);
    }

    Jump to(Label other) {
      return new Jump(position, opcode, other, specification, tabled);
    }
  }

  /** Names the next instruction. */
  record Mark(Label label) implements Unit {}

  /** Between two statements, where the code may be cut. */
  record Boundary(Position position) implements Unit {}

  record Segment(Position position, Label label) implements Unit {}

  /** The following code starts a zone of its own. */
  record CodeZone(Position position, Label label) implements Unit {}

  /** The text of a TAS sequence, whose first line is at this position. */
  record Insert(Position position, String text) implements Unit {}

  record Entry(Position position, Label label) implements Unit {}

  record External(Position position, String module, Label label) implements Unit {}

  record Cells(Position position, Label label, int count) implements Unit {}

  /** An object in core: first its data or its TAS sequence, then as many empty half words. */
  record Storage(
      Position position,
      Label label,
      Zone zone,
      List<Datum> data,
      Optional<Insert> sequence,
      long emptyHalfWords)
      implements Unit {
    static Storage empty(Position position, Label label, long halfWords) {
      return new Storage(position, label, Zone.V, List.of(), Optional.empty(), halfWords);
    }
  }

  /** Where an object lies (I 2.4, 2.8.5). */
  enum Zone {
    K,
    V,
    D,
    DK;

    static Zone of(boolean constant, boolean data) {
      if (constant) {
        return data ? DK : K;
      }
      return data ? D : V;
    }
  }
}
