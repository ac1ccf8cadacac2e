package rechenwerk.timing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import rechenwerk.core.Limits;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;
import rechenwerk.timing.Study.Result;

/** Draws a study as two charts side by side: the report's seconds, and our steps. */
final class Plot {
  private static final int WIDTH = 720;
  private static final int CHART_WIDTH = 270;
  private static final int CHART_HEIGHT = 190;
  private static final int TOP = 44;
  private static final int BOTTOM = TOP + CHART_HEIGHT;
  private static final int LEFT_CHART = 50;
  private static final int RIGHT_CHART = 420;
  private static final int ROW = 20;
  private static final int LEGEND_LEFT = 300;
  private static final int LEGEND_TOP = BOTTOM + 66;
  private static final List<Color> COLORS =
      List.of(Color.BLUE, Color.RED, Color.GREEN, Color.OCHRE, Color.INK, Color.GREY);

  /** What one chart shows. Its values have this many decimal places. */
  private record Quantity(String title, ToLongFunction<Result> value, int decimals) {}

  private final Svg svg = new Svg();
  private final Setting varied;
  private final List<Result> results;
  private final List<String> series;
  private final Axis across;

  Plot(Setting varied, List<Result> results) {
    this.varied = varied;
    this.results = results.stream().sorted(Comparator.comparingLong(this::position)).toList();
    this.series = results.stream().map(result -> result.experiment().series()).distinct().toList();
    this.across = axisFor(this::position);
  }

  String draw() {
    ToLongFunction<Result> time = result -> result.experiment().milliseconds();
    drawChart(LEFT_CHART, new Quantity("Seconds on the CDC 6600", time, 3));
    drawChart(RIGHT_CHART, new Quantity("Steps here", Result::steps, 0));
    for (int index = 0; index < series.size(); index++) {
      int baseline = LEGEND_TOP + index * ROW;
      svg.dot(new Point(LEGEND_LEFT, baseline - 4), 4, colorOf(index));
      svg.label(new Point(LEGEND_LEFT + 12, baseline), Anchor.START, Color.INK, series.get(index));
    }
    String title = "Seconds on the CDC 6600 and steps here, against " + varied.axisLabel();
    return svg.document(title, WIDTH, LEGEND_TOP + series.size() * ROW);
  }

  private void drawChart(int left, Quantity quantity) {
    Axis up = axisFor(quantity.value());
    svg.label(new Point(left, TOP - ROW), Anchor.START, Color.INK, quantity.title());
    drawScales(left, up, quantity.decimals());
    for (int index = 0; index < series.size(); index++) {
      List<Point> points = new ArrayList<>();
      for (Result result : results) {
        if (result.experiment().series().equals(series.get(index))) {
          int height = up.offsetOf(quantity.value().applyAsLong(result), CHART_HEIGHT);
          points.add(
              new Point(left + across.offsetOf(position(result), CHART_WIDTH), BOTTOM - height));
        }
      }
      svg.line(points, colorOf(index), 2);
      for (Point point : points) {
        svg.dot(point, 3, colorOf(index));
      }
    }
  }

  private void drawScales(int left, Axis up, int decimals) {
    for (int mark = 0; mark <= up.marks(); mark++) {
      long value = mark * up.step();
      int top = BOTTOM - up.offsetOf(value, CHART_HEIGHT);
      Color color = mark == 0 ? Color.GREY : Color.RULE;
      svg.line(List.of(new Point(left, top), new Point(left + CHART_WIDTH, top)), color, 1);
      svg.label(new Point(left - 8, top + 4), Anchor.END, Color.GREY, numeral(value, decimals));
    }
    for (int mark = 0; mark <= across.marks(); mark++) {
      long value = mark * across.step();
      Point below = new Point(left + across.offsetOf(value, CHART_WIDTH), BOTTOM + ROW);
      svg.label(below, Anchor.MIDDLE, Color.GREY, numeral(value, 0));
    }
    Point caption = new Point(left + CHART_WIDTH / 2, BOTTOM + 2 * ROW);
    svg.label(caption, Anchor.MIDDLE, Color.GREY, varied.axisLabel());
  }

  private long position(Result result) {
    return result.experiment().get(varied);
  }

  private Axis axisFor(ToLongFunction<Result> value) {
    return Axis.reaching(results.stream().mapToLong(value).max().orElse(0));
  }

  private static Color colorOf(int series) {
    return COLORS.get(series % COLORS.size());
  }

  private static String numeral(long value, int decimals) {
    return decimals == 0 || value == 0
        ? Limits.format(value)
        : BigDecimal.valueOf(value, decimals).stripTrailingZeros().toPlainString();
  }
}
