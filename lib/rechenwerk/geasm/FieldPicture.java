package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;
import rechenwerk.geasm.Code.Field;

/**
 * Draws how instructions are put together (2.4.2): a row for the head, each keyword and each
 * operand with the bits that it gave, and below them the finished code.
 */
final class FieldPicture {
  private static final int MOST_INSTRUCTIONS = 32;
  private static final int MARGIN = 20;
  private static final int CELL = 22;
  private static final int ROW = 28;
  private static final int GAP = 12;
  private static final int BASELINE = 16;
  private static final List<Color> COLORS =
      List.of(Color.INK, Color.RED, Color.BLUE, Color.GREEN, Color.OCHRE);

  private record Instruction(String card, Code code) {}

  private final List<Instruction> instructions = new ArrayList<>();
  private final Svg svg = new Svg();
  private long count;

  /** Where the bits begin, to the right of all labels. */
  private int left;

  private int top = MARGIN;
  private int right;

  void add(Protocol.Entry entry) {
    for (Protocol.Placed placed : entry.codes()) {
      if (!placed.code().fields().isEmpty() && ++count <= MOST_INSTRUCTIONS) {
        String card = entry.line().text().strip().replaceAll("\\s+", " ");
        instructions.add(new Instruction(card, placed.code()));
      }
    }
  }

  String draw() {
    if (count == 0 || count > MOST_INSTRUCTIONS) {
      throw new Abort(
          "--fields draws 1 to "
              + MOST_INSTRUCTIONS
              + " instructions, and the program has "
              + Limits.format(count));
    }
    for (Instruction instruction : instructions) {
      for (Field field : instruction.code().fields()) {
        left = Math.max(left, MARGIN + Svg.codeWidth(field.source()) + GAP);
      }
    }
    instructions.forEach(this::draw);
    return svg.document("The fields of the instructions", right + MARGIN, top);
  }

  private void draw(Instruction instruction) {
    Code code = instruction.code();
    caption(MARGIN, instruction.card());
    top += ROW;
    drawShifts(code);
    List<String> sources = code.fields().stream().map(Field::source).distinct().toList();
    for (int row = 0; row < sources.size(); row++) {
      drawSource(code, sources.get(row), COLORS.get(row % COLORS.size()));
    }
    int end = leftOf(code, code.pieceCount(), 0) + CELL;
    svg.line(List.of(new Point(left, top), new Point(end, top)), Color.INK, 1);
    top += ROW - CELL;
    List<String> values = new ArrayList<>();
    for (int piece = 1; piece <= code.pieceCount(); piece++) {
      Field whole = new Field("", piece, 0, code.settings().pieceBits(), code.piece(piece));
      drawField(code, whole, Color.INK);
      values.add(code.settings().format(code.piece(piece)));
    }
    caption(end + GAP, String.join(" ", values));
    top += ROW + MARGIN;
  }

  /** Numbers the bits from the right, as the parameter of SH does. */
  private void drawShifts(Code code) {
    for (int piece = 1; piece <= code.pieceCount(); piece++) {
      for (int bit = 0; bit < code.settings().pieceBits(); bit++) {
        Point place = new Point(leftOf(code, piece, bit) + CELL / 2, top + BASELINE);
        svg.label(place, Anchor.MIDDLE, Color.GREY, Integer.toString(bit));
      }
    }
    top += CELL;
  }

  private void drawSource(Code code, String source, Color color) {
    svg.code(new Point(left - GAP, top + BASELINE), Anchor.END, color, source);
    for (Field field : code.fields()) {
      if (field.source().equals(source)) {
        drawField(code, field, color);
      }
    }
    top += ROW;
  }

  private void drawField(Code code, Field field, Color color) {
    int start = leftOf(code, field.piece(), field.shift() + field.width() - 1);
    svg.box(new Point(start, top), field.width() * CELL, CELL, color);
    for (int bit = field.width() - 1; bit >= 0; bit--) {
      int middle = leftOf(code, field.piece(), field.shift() + bit) + CELL / 2;
      boolean set = (field.bits() >> bit & 1) == 1;
      Point place = new Point(middle, top + BASELINE);
      svg.code(place, Anchor.MIDDLE, set ? color : Color.GREY, set ? "1" : "0");
    }
  }

  private void caption(int start, String text) {
    svg.code(new Point(start, top + BASELINE), Anchor.START, Color.INK, text);
    right = Math.max(right, start + Svg.codeWidth(text));
  }

  private int leftOf(Code code, int piece, int bit) {
    int bits = code.settings().pieceBits();
    return left + (piece - 1) * (bits * CELL + GAP) + (bits - 1 - bit) * CELL;
  }
}
