package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Columns;
import rechenwerk.core.SourceLine;
import rechenwerk.tas.TasLine;

/** The lines of a TAS program, laid out in columns, with each source line as a comment. */
final class TasText {
  private static final int LABEL_WIDTH = 10;
  private static final int MNEMONIC_WIDTH = 6;

  private final List<SourceLine> source;
  private final List<TasLine> lines = new ArrayList<>();
  private Position position;
  private int nextRow;

  /** Prepares for the program that starts at a position of the source. */
  TasText(List<SourceLine> source, Position start) {
    this.source = source;
    this.position = start;
    this.nextRow = start.row();
  }

  /** A name where it is defined: a point after it makes it global. */
  static String scoped(Label label) {
    return label.name() + (label.isGlobal() ? "." : "");
  }

  static String naming(Label label) {
    return scoped(label) + "=";
  }

  List<TasLine> lines() {
    return lines;
  }

  /** Shows the source up to a position, to which the following lines are charged. */
  void moveTo(Position next) {
    position = next;
    for (; nextRow <= next.row(); nextRow++) {
      SourceLine shown = source.get(nextRow);
      if (!shown.text().isBlank()) {
        // Two hyphens would end the comment.
        String text = shown.text().strip().replaceAll("-(?=-)", "- ");
        lines.add(new TasLine("-- " + (nextRow + 1) + ": " + text + " --", shown));
      }
    }
  }

  void unit(String label, String mnemonic, String operands) {
    line(
        label,
        (operands.isEmpty() ? mnemonic : Columns.field(mnemonic, MNEMONIC_WIDTH) + operands) + ",");
  }

  void line(String label, String text) {
    lines.add(
        new TasLine((Columns.field(label, LABEL_WIDTH) + text).stripTrailing(), position.line()));
  }

  /** The lines of an insert keep their own places, for the assembler's messages. */
  void insert(Unit.Insert insert) {
    moveTo(insert.position());
    if (insert.text().isBlank()) {
      return;
    }
    String[] texts = (" ".repeat(LABEL_WIDTH) + insert.text() + ",").split("\n");
    for (int index = 0; index < texts.length; index++) {
      lines.add(new TasLine(texts[index], source.get(insert.position().row() + index)));
    }
  }
}
