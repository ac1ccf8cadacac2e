package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Abort;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;
import rechenwerk.geasm.Syntax.EndElement;
import rechenwerk.geasm.Syntax.OperandList;

/**
 * Draws figure 1 of the report (3.2.4) for the symbols that the program defines or uses: each
 * points to its type, and that to its syntax. As in the report, every use of a syntax element is a
 * box of its own, with its right delimiter, its continuation PDA and its alternative PBR.
 */
final class TablePicture {
  private static final int MOST_BOXES = 500;
  private static final int MARGIN = 20;
  private static final int LINE = 17;
  private static final int PADDING = 7;
  private static final int HEIGHT = 3 * LINE + PADDING;
  private static final int GAP = 44;
  private static final int ROW = HEIGHT + 26;
  private static final int DOT = 3;

  private record Box(int left, int top, int width) {
    Point entry() {
      return new Point(left, top + HEIGHT / 2);
    }

    Point exit() {
      return new Point(left + width, top + HEIGHT / 2);
    }
  }

  private final Settings settings;
  private final List<Symbol> symbols = new ArrayList<>();
  private final Svg svg = new Svg();
  private int boxes;
  private int right = MARGIN - GAP;
  private int bottom;

  /** The column that is being filled: its left edge, and the top of its next row. */
  private int column;

  private int top;

  TablePicture(Pass pass) {
    settings = pass.settings();
    for (String name : pass.protocol().mentions().keySet()) {
      pass.tables().symbol(name).ifPresent(symbols::add);
    }
  }

  String draw() {
    beginColumn("Symbols");
    List<Box> symbolBoxes = symbols.stream().map(this::drawSymbol).toList();
    beginColumn("Types");
    Map<String, Box> typeBoxes = new HashMap<>();
    List<Type> types = new ArrayList<>();
    for (int index = 0; index < symbols.size(); index++) {
      Type type = symbols.get(index).type();
      if (type != Type.PLAIN && !typeBoxes.containsKey(type.name())) {
        top = Math.max(top, symbolBoxes.get(index).top());
        typeBoxes.put(type.name(), drawType(type));
        types.add(type);
      }
      if (type != Type.PLAIN) {
        link(symbolBoxes.get(index), typeBoxes.get(type.name()), "");
      }
    }
    beginColumn("Syntax");
    Map<String, Box> syntaxBoxes = new HashMap<>();
    for (Type type : types) {
      Box from = typeBoxes.get(type.name());
      type.operands().ifPresent(syntax -> link(from, drawSyntax(syntax, syntaxBoxes), ""));
    }
    return svg.document("The tables of symbols, types and syntax", right + MARGIN, bottom + MARGIN);
  }

  private void beginColumn(String heading) {
    column = right + GAP;
    right = column + Svg.codeWidth(heading);
    svg.label(new Point(column, MARGIN), Anchor.START, Color.GREY, heading);
    top = MARGIN + LINE;
  }

  private Box drawSymbol(Symbol symbol) {
    String value = settings.format(symbol.value().orElse(0));
    return row(Color.INK, symbol.name(), value, symbol.head().code());
  }

  private Box drawType(Type type) {
    List<String> keywords = new ArrayList<>();
    for (Type.Keyword keyword : type.keywords()) {
      keywords.add(keyword.text() + " " + settings.format(keyword.value()));
    }
    String length = "length " + settings.format(type.units());
    return row(Color.GREEN, type.name(), length, String.join(", ", keywords));
  }

  /** Draws an entry unless it is there already, and below it the lists that it names. */
  private Box drawSyntax(Syntax syntax, Map<String, Box> drawn) {
    if (drawn.containsKey(syntax.name())) {
      return drawn.get(syntax.name());
    }
    if (syntax instanceof EndElement element) {
      drawn.put(syntax.name(), row(Color.RED, element.name(), element.call(settings), ""));
      return drawn.get(syntax.name());
    }
    OperandList list = (OperandList) syntax;
    Box entry = box(column, Color.BLUE, List.of(list.name(), "list", ""));
    drawn.put(list.name(), entry);
    drawAlternatives(list, entry);
    for (List<Part> alternative : list.alternatives()) {
      for (Part part : alternative) {
        if (part instanceof Part.Element used && used.syntax() instanceof OperandList inner) {
          drawSyntax(inner, drawn);
        }
      }
    }
    return entry;
  }

  private void drawAlternatives(OperandList list, Box entry) {
    Box above = null;
    for (List<Part> alternative : list.alternatives()) {
      List<Box> row = drawAlternative(alternative, entry.exit().left() + GAP);
      if (above == null) {
        link(entry, row.get(0), "PSO");
      } else {
        int middle = above.left() + 2 * PADDING;
        pointer(new Point(middle, above.top() + HEIGHT), new Point(middle, top));
        svg.label(new Point(middle + PADDING, top - PADDING), Anchor.START, Color.GREY, "PBR");
      }
      above = row.get(0);
      top += ROW;
    }
  }

  private List<Box> drawAlternative(List<Part> parts, int start) {
    List<Box> row = new ArrayList<>();
    int index = 0;
    while (index < parts.size()) {
      // A left delimiter gets a box too, which has no element.
      Part part = parts.get(index) instanceof Part.Delimiter ? null : parts.get(index++);
      StringBuilder delimiters = new StringBuilder();
      while (index < parts.size() && parts.get(index) instanceof Part.Delimiter delimiter) {
        delimiters.append(delimiter.isBlank() ? "␣" : delimiter.text());
        index++;
      }
      int left = row.isEmpty() ? start : row.get(row.size() - 1).exit().left() + GAP;
      row.add(drawPart(part, "BEGR " + (delimiters.isEmpty() ? "none" : delimiters), left));
      if (row.size() > 1) {
        link(row.get(row.size() - 2), row.get(row.size() - 1), "PDA");
      }
    }
    return row;
  }

  private Box drawPart(Part part, String delimiter, int left) {
    if (part == null) {
      return box(left, Color.GREY, List.of("", "", delimiter));
    }
    if (part instanceof Part.Element used && used.syntax() instanceof EndElement element) {
      return box(left, Color.RED, List.of(element.name(), element.call(settings), delimiter));
    }
    return box(left, Color.BLUE, List.of(part.text(), "list", delimiter));
  }

  private Box row(Color color, String name, String second, String third) {
    Box box = box(column, color, List.of(name, second, third));
    top += ROW;
    return box;
  }

  private Box box(int left, Color color, List<String> lines) {
    if (++boxes > MOST_BOXES) {
      throw new Abort("--tables draws at most " + MOST_BOXES + " boxes; give it fewer cards");
    }
    int width = lines.stream().mapToInt(Svg::codeWidth).max().orElse(0) + 2 * PADDING;
    svg.box(new Point(left, top), width, HEIGHT, color);
    for (int index = 0; index < lines.size(); index++) {
      Point place = new Point(left + PADDING, top + (index + 1) * LINE);
      if (!lines.get(index).isEmpty()) {
        svg.code(place, Anchor.START, index == 0 ? color : Color.GREY, lines.get(index));
      }
    }
    right = Math.max(right, left + width);
    bottom = Math.max(bottom, top + HEIGHT);
    return new Box(left, top, width);
  }

  /** The line stays level until it has passed the wider boxes of its own column. */
  private void link(Box from, Box to, String name) {
    Point bend = new Point(to.left() - GAP + PADDING, from.exit().top());
    svg.line(List.of(from.exit(), bend), Color.GREY, 1);
    pointer(bend, to.entry());
    if (!name.isEmpty()) {
      Point above = new Point(to.left() - GAP / 2, to.entry().top() - PADDING);
      svg.label(above, Anchor.MIDDLE, Color.GREY, name);
    }
  }

  private void pointer(Point from, Point to) {
    svg.line(List.of(from, to), Color.GREY, 1);
    svg.dot(to, DOT, Color.GREY);
  }
}
