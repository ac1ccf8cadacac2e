package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Limits;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.FinePoint;
import rechenwerk.core.Svg.Pen;
import rechenwerk.core.Svg.Point;

/** What has been drawn on one device between two FRAMEs (4-6.5.3.3). */
final class Picture {
  private static final int MOST_ELEMENTS = 1_000_000;
  private static final int SIDE = 512;
  private static final int LEFT = 84;
  private static final int TOP = 16;
  private static final int RIGHT_MARGIN = 40;
  private static final int BOTTOM_MARGIN = 32;
  private static final int LABEL_GAP = 8;
  private static final int LINE_WIDTH = 13;
  private static final int DOT_WIDTH = 25;

  /** The registers BR and IP at a MAP. */
  record Style(int brightness, int interpolation) {
    private Pen pen() {
      int width = interpolation == 0 ? DOT_WIDTH : LINE_WIDTH;
      return new Pen(Color.BLUE, width * brightness, interpolation < 0);
    }
  }

  /** Dots, or one unbroken line. */
  private record Stroke(Style style, List<Spot> spots) {}

  private final String deviceName;
  private final List<Stroke> strokes = new ArrayList<>();
  private final Window window;
  private boolean windowChanged;
  private boolean penDown;
  private int elements;

  /** A picture whose edges are labelled with this window, unless another is used in it too. */
  Picture(String deviceName, Window window) {
    this.deviceName = deviceName;
    this.window = window;
  }

  /** Adds the dot or the line that takes the beam from one spot to the other. */
  void add(Spot from, Spot to, Style style, Window current) {
    if (++elements > MOST_ELEMENTS) {
      throw TransferFailure.error(
          "a picture has at most " + Limits.format(MOST_ELEMENTS) + " elements; use FRAME");
    }
    windowChanged |= !current.equals(window);
    if (!penDown || !lastStroke().style().equals(style)) {
      List<Spot> start = style.interpolation() == 0 ? List.of() : List.of(from);
      strokes.add(new Stroke(style, new ArrayList<>(start)));
    }
    lastStroke().spots().add(to);
    penDown = true;
  }

  /** Notes a move in the dark. */
  void liftPen() {
    penDown = false;
  }

  String draw() {
    Svg svg = new Svg();
    svg.box(new Point(LEFT, TOP), SIDE, SIDE, Color.RULE);
    if (!windowChanged) {
      labelEdges(svg);
    }
    Map<Pen, List<List<FinePoint>>> paths = new LinkedHashMap<>();
    for (Stroke stroke : strokes) {
      for (List<FinePoint> run : runsOf(stroke)) {
        paths.computeIfAbsent(stroke.style().pen(), pen -> new ArrayList<>()).add(run);
      }
    }
    paths.forEach((pen, runs) -> svg.path(runs, pen));
    return svg.document(
        "Drawn on " + deviceName, LEFT + SIDE + RIGHT_MARGIN, TOP + SIDE + BOTTOM_MARGIN);
  }

  private Stroke lastStroke() {
    return strokes.get(strokes.size() - 1);
  }

  private void labelEdges(Svg svg) {
    for (int edge = -1; edge <= 1; edge++) {
      int offset = (edge + 1) * SIDE / 2;
      Point below = new Point(LEFT + offset, TOP + SIDE + LABEL_GAP + Svg.FONT_SIZE);
      svg.label(below, Anchor.MIDDLE, Color.GREY, window.horizontal().label(edge));
      Point beside = new Point(LEFT - LABEL_GAP, TOP + SIDE - offset + Svg.FONT_SIZE / 3);
      svg.label(beside, Anchor.END, Color.GREY, window.vertical().label(edge));
    }
  }

  private static List<List<FinePoint>> runsOf(Stroke stroke) {
    int degree = Math.abs(stroke.style().interpolation());
    if (degree == 0) {
      return stroke.spots().stream()
          .filter(Spot::isOnScreen)
          .map(spot -> List.of(pointOf(spot)))
          .distinct()
          .toList();
    }
    return clipped(degree == 1 ? stroke.spots() : Interpolation.quadratic(stroke.spots()));
  }

  private static List<List<FinePoint>> clipped(List<Spot> line) {
    List<List<FinePoint>> runs = new ArrayList<>();
    List<FinePoint> run = new ArrayList<>();
    for (int link = 1; link < line.size(); link++) {
      List<Spot> ends = Clipping.visiblePart(line.get(link - 1), line.get(link));
      if (ends.isEmpty()) {
        continue;
      }
      FinePoint start = pointOf(ends.get(0));
      if (!endsAt(run, start)) {
        run = new ArrayList<>(List.of(start));
        runs.add(run);
      }
      FinePoint end = pointOf(ends.get(1));
      if (!endsAt(run, end)) {
        run.add(end);
      }
    }
    return runs;
  }

  private static boolean endsAt(List<FinePoint> run, FinePoint point) {
    return !run.isEmpty() && run.get(run.size() - 1).equals(point);
  }

  private static FinePoint pointOf(Spot spot) {
    return new FinePoint(fine(LEFT, spot.across()), fine(TOP, -spot.up()));
  }

  private static int fine(int margin, double coordinate) {
    return (int) Math.round((margin + (coordinate + 1) * SIDE / 2) * FinePoint.PER_PIXEL);
  }
}
