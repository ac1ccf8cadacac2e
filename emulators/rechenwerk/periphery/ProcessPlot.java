package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;

/** Draws what the program read and sent as step curves, one below the other, over a common time. */
final class ProcessPlot {
  private static final int WIDTH = 720;
  private static final int LEFT = 76;
  private static final int CHART_WIDTH = 600;
  private static final int CAPTION = 34;
  private static final int TALL = 110;
  private static final int FLAT = 32;
  private static final int GAP = 8;
  private static final int FOOT = 40;
  private static final int MOST_MARKS = 7;

  /** Round distances between the marks of the time axis, in seconds. Beyond these they double. */
  private static final List<Integer> ROUND_SECONDS =
      List.of(1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 14_400, 21_600);

  private record Lane(Device endpoint, Device.Direction direction) {}

  private final Map<Lane, StepCurve> curves = new LinkedHashMap<>();
  private final long start;

  ProcessPlot(long start) {
    this.start = start;
  }

  void add(Device endpoint, Device.Direction direction, long time, int number) {
    curves
        .computeIfAbsent(new Lane(endpoint, direction), lane -> new StepCurve())
        .add(time, number);
  }

  String draw(long now) {
    // A little time after the last event lets its value show.
    long end = start + Math.max(Times.SECOND, (now - start) * (CHART_WIDTH + GAP) / CHART_WIDTH);
    List<Long> marks = marksUpTo(end);
    Svg svg = new Svg();
    int bottom = 0;
    for (Map.Entry<Lane, StepCurve> entry : curves.entrySet()) {
      StepCurve curve = entry.getValue();
      int top = bottom + CAPTION;
      bottom = top + (curve.most() - curve.least() > 1 ? TALL : FLAT);
      new Chart(svg, top, bottom, end).draw(entry.getKey(), curve, marks);
    }
    if (curves.isEmpty()) {
      bottom = CAPTION;
      svg.label(new Point(LEFT, bottom), Anchor.START, Color.INK, "No process endpoint was used.");
    }
    for (long mark : marks) {
      Point below = new Point(leftOf(mark, end), bottom + GAP + Svg.FONT_SIZE);
      svg.label(below, Anchor.MIDDLE, Color.GREY, Times.clock(mark / Times.SECOND));
    }
    return svg.document("Process inputs and outputs over time", WIDTH, bottom + FOOT);
  }

  private List<Long> marksUpTo(long end) {
    long distance = Times.SECOND;
    for (int next = 1; distance * MOST_MARKS < end - start; next++) {
      distance =
          next < ROUND_SECONDS.size() ? ROUND_SECONDS.get(next) * Times.SECOND : 2 * distance;
    }
    List<Long> marks = new ArrayList<>();
    for (long mark = (start + distance - 1) / distance * distance; mark <= end; mark += distance) {
      marks.add(mark);
    }
    return marks;
  }

  private int leftOf(long time, long end) {
    return LEFT + (int) Math.round((double) (time - start) / (end - start) * CHART_WIDTH);
  }

  /** The strip of the picture that one lane takes. */
  private final class Chart {
    private final Svg svg;
    private final int top;
    private final int bottom;
    private final long end;

    Chart(Svg svg, int top, int bottom, long end) {
      this.svg = svg;
      this.top = top;
      this.bottom = bottom;
      this.end = end;
    }

    void draw(Lane lane, StepCurve curve, List<Long> marks) {
      boolean isInput = lane.direction() == Device.Direction.IN;
      Color color = isInput ? Color.BLUE : Color.RED;
      String caption = lane.endpoint().label() + (isInput ? ", as read" : ", as sent");
      svg.label(new Point(LEFT, top - GAP), Anchor.START, color, caption);
      for (long mark : marks) {
        int left = leftOf(mark, end);
        svg.line(List.of(new Point(left, top), new Point(left, bottom)), Color.RULE, 1);
      }
      int least = curve.least();
      int span = Math.max(1, curve.most() - least);
      rule(bottom, least);
      rule(top, least + span);
      StepCurve.Scale scale =
          (time, value) -> {
            double height = (double) (value - least) / span * (bottom - top);
            return new Point(leftOf(time, end), bottom - (int) Math.round(height));
          };
      svg.line(curve.corners(end, scale), color, 2);
    }

    private void rule(int level, int value) {
      svg.line(
          List.of(new Point(LEFT, level), new Point(LEFT + CHART_WIDTH, level)), Color.RULE, 1);
      Point beside = new Point(LEFT - GAP, level + Svg.FONT_SIZE / 3);
      svg.label(beside, Anchor.END, Color.GREY, Integer.toString(value));
    }
  }
}
