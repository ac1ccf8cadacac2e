package rechenwerk.stage2;

import java.util.List;
import rechenwerk.core.SourceLine;

/**
 * One step of a compiled body: text goes into the line, then an instruction runs. Most code lines
 * are a single step. Each step knows its successors, so a running call needs only one pointer.
 */
final class Step {
  /**
   * Type 0 characters, then a plain copy of one of the template's own parameters. Neither can fail.
   */
  record Piece(Text characters, int parameter) {
    static final int NO_PARAMETER = 0;
  }

  private final Piece[] pieces;
  private final Instruction instruction;
  private final SourceLine source;
  private final int column;
  private Step next;
  private Step nextLine;
  private Passage passage;

  /** A step without successors, as the last one of a body is. The column is the instruction's. */
  Step(List<Piece> pieces, Instruction instruction, SourceLine source, int column) {
    this.pieces = pieces.toArray(new Piece[0]);
    this.instruction = instruction;
    this.source = source;
    this.column = column;
  }

  void link(Step following, Step firstOfNextLine) {
    next = following;
    nextLine = firstOfNextLine;
  }

  void appendText(Frame frame) {
    LineBuffer line = frame.line();
    for (Piece piece : pieces) {
      line.append(piece.characters(), frame.parameterOrEmpty(piece.parameter()));
    }
  }

  void setPassage(Passage shortcut) {
    passage = shortcut;
  }

  /** A shortcut for this step and some after it, or null. */
  Passage passage() {
    return passage;
  }

  List<Piece> pieces() {
    return List.of(pieces);
  }

  boolean hasText() {
    return pieces.length > 0;
  }

  Instruction instruction() {
    return instruction;
  }

  SourceLine source() {
    return source;
  }

  int column() {
    return column;
  }

  /** Null after the last step. */
  Step next() {
    return next;
  }

  /** Where a skip goes on; null after the last step. */
  Step nextLine() {
    return nextLine;
  }
}
