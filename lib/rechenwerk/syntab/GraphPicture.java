package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;

/**
 * Draws syntax graphs (3.3). The elements stand one below the other, with the ODER edges on their
 * left and the NEXT edges on their right. Edges to the same element share a lane.
 */
final class GraphPicture {
  private static final int MARGIN = 16;
  private static final int ROW = 44;
  private static final int BOX_HEIGHT = 28;
  private static final int LANE = 16;
  private static final int PADDING = 10;
  private static final int BASELINE = 18;
  private static final int ARRIVAL = 8;
  private static final int DEPARTURE = 21;
  private static final int ARROW = 4;

  /** The edges that end in one row, and the rows that they span. */
  private record Bundle(int target, List<Integer> sources, int top, int bottom) {}

  private final Svg svg = new Svg();
  private int width;
  private int height = MARGIN;

  private GraphPicture() {}

  static String of(List<CommandTables> commands) {
    GraphPicture picture = new GraphPicture();
    commands.forEach(picture::draw);
    String names = commands.stream().map(CommandTables::name).collect(Collectors.joining(", "));
    return picture.svg.document("Syntax graph of " + names, picture.width, picture.height);
  }

  private void draw(CommandTables command) {
    OperandTable table = command.table();
    List<List<Bundle>> oder = lanes(table, table::oder);
    List<List<Bundle>> next = lanes(table, table::next);
    List<String> captions =
        table.elements().stream()
            .map(
                element -> OperandTable.label(element) + " " + TablePrinter.subject(table, element))
            .toList();
    int captionLength =
        Math.max(
            command.name().length(), captions.stream().mapToInt(String::length).max().orElse(0));
    int side = "ODER ".length() * Svg.CODE_WIDTH;
    int left = MARGIN + Math.max(side, (oder.size() + 1) * LANE);
    int right = left + captionLength * Svg.CODE_WIDTH + 2 * PADDING;
    svg.label(new Point(left - PADDING, height + BASELINE), Anchor.END, Color.RED, "ODER");
    svg.code(
        new Point((left + right) / 2, height + BASELINE), Anchor.MIDDLE, Color.INK, command.name());
    svg.label(new Point(right + PADDING, height + BASELINE), Anchor.START, Color.BLUE, "NEXT");
    height += BOX_HEIGHT;
    drawEdges(oder, left, -1, Color.RED);
    drawEdges(next, right, 1, Color.BLUE);
    for (int row = 0; row < captions.size(); row++) {
      Color color = table.isLimiter(row * OperandTable.ELEMENT_WORDS) ? Color.GREY : Color.INK;
      svg.box(new Point(left, top(row)), right - left, BOX_HEIGHT, color);
      svg.code(
          new Point(left + PADDING, top(row) + BASELINE), Anchor.START, color, captions.get(row));
    }
    width = Math.max(width, right + Math.max(side, (next.size() + 1) * LANE) + MARGIN);
    height = top(captions.size());
  }

  /** Short bundles take the inner lanes, so that few edges cross. */
  private static List<List<Bundle>> lanes(OperandTable table, IntUnaryOperator edge) {
    Map<Integer, List<Integer>> sources = new TreeMap<>();
    for (int element : table.elements()) {
      int target = edge.applyAsInt(element);
      if (target >= 0) {
        sources
            .computeIfAbsent(target / OperandTable.ELEMENT_WORDS, row -> new ArrayList<>())
            .add(element / OperandTable.ELEMENT_WORDS);
      }
    }
    List<Bundle> bundles = new ArrayList<>();
    sources.forEach((target, rows) -> bundles.add(bundle(target, rows)));
    bundles.sort(Comparator.comparingInt(bundle -> bundle.bottom() - bundle.top()));
    List<List<Bundle>> lanes = new ArrayList<>();
    for (Bundle bundle : bundles) {
      int lane = 0;
      while (lane < lanes.size()
          && lanes.get(lane).stream().anyMatch(other -> overlap(bundle, other))) {
        lane++;
      }
      if (lane == lanes.size()) {
        lanes.add(new ArrayList<>());
      }
      lanes.get(lane).add(bundle);
    }
    return lanes;
  }

  private static Bundle bundle(int target, List<Integer> sources) {
    int arrival = target * ROW + ARRIVAL;
    int first = sources.get(0) * ROW + DEPARTURE;
    int last = sources.get(sources.size() - 1) * ROW + DEPARTURE;
    return new Bundle(target, sources, Math.min(arrival, first), Math.max(arrival, last));
  }

  private static boolean overlap(Bundle one, Bundle other) {
    return one.top() <= other.bottom() && other.top() <= one.bottom();
  }

  private void drawEdges(List<List<Bundle>> lanes, int border, int outward, Color color) {
    for (int lane = 0; lane < lanes.size(); lane++) {
      int track = border + outward * (lane + 1) * LANE;
      for (Bundle bundle : lanes.get(lane)) {
        Point tip = new Point(border, top(bundle.target()) + ARRIVAL);
        for (int source : bundle.sources()) {
          int level = top(source) + DEPARTURE;
          svg.line(
              List.of(
                  new Point(border, level),
                  new Point(track, level),
                  new Point(track, tip.top()),
                  tip),
              color,
              1);
        }
        int tail = border + outward * 2 * ARROW;
        svg.line(
            List.of(new Point(tail, tip.top() - ARROW), tip, new Point(tail, tip.top() + ARROW)),
            color,
            1);
      }
    }
  }

  private int top(int row) {
    return height + row * ROW;
  }
}
