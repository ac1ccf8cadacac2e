package rechenwerk.process;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import rechenwerk.core.Limits;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;

/** Draws a timeline: a row for each task and interrupt, the axis, and a key. */
final class TimelinePicture {
  private static final int MARGIN = 12;
  private static final int ROW = 24;
  private static final int LONGEST_NAME = 16;
  private static final int LEAST_NAME = 4;
  private static final int TOTALS_WIDTH = 150;
  private static final int SAMPLE_WIDTH = 20;
  private static final int DOT_RADIUS = 4;
  private static final int PERCENT = 100;

  /** From the middle of a row down to the baseline of its text. */
  private static final int BASELINE = 4;

  /** The mean advance of a character of prose. */
  private static final int PROSE_WIDTH = 7;

  private final Svg svg = new Svg();
  private final TimeAxis axis;
  private final List<Lane> tasks;
  private final List<Lane> interrupts;
  private final int left;
  private int middle = MARGIN + ROW / 2;

  TimelinePicture(TimeAxis axis, List<Lane> tasks, List<Lane> interrupts) {
    this.axis = axis;
    this.tasks = tasks;
    this.interrupts = interrupts;
    int longest =
        Stream.concat(tasks.stream(), interrupts.stream())
            .mapToInt(lane -> nameOf(lane).length())
            .reduce(LEAST_NAME, Math::max);
    this.left = 2 * MARGIN + longest * Svg.CODE_WIDTH;
  }

  String draw(long busy, int leftOut) {
    drawTicks(MARGIN + ROW * (tasks.size() + interrupts.size()));
    tasks.forEach(lane -> drawTask(lane, Math.round((double) PERCENT * lane.busy() / busy)));
    interrupts.forEach(this::drawInterrupt);
    middle += ROW + MARGIN;
    drawKey();
    middle += ROW;
    String rest = leftOut == 0 ? "" : " Rows left out: " + Limits.format(leftOut) + ".";
    write(left, axis.caption() + rest);
    int width = left + TimeAxis.WIDTH + TOTALS_WIDTH + 2 * MARGIN;
    return svg.document("The states of the tasks over time", width, middle + 2 * MARGIN);
  }

  private void drawTicks(int bottom) {
    BitSet taken = new BitSet();
    for (TimeAxis.Tick tick : axis.ticks()) {
      int place = left + tick.place();
      int half = (tick.label().length() + 1) * Svg.CODE_WIDTH / 2;
      int centre = Math.max(place, half);
      if (taken.get(centre - half, centre + half).isEmpty()) {
        taken.set(centre - half, centre + half);
        svg.line(List.of(new Point(place, MARGIN), new Point(place, bottom)), Color.RULE, 1);
        Point below = new Point(centre, bottom + ROW / 2 + BASELINE);
        svg.label(below, Anchor.MIDDLE, Color.GREY, tick.label());
      }
    }
  }

  private void drawTask(Lane lane, long share) {
    for (TimeAxis.Bar bar : axis.bars(lane)) {
      if (bar.right() > bar.left()) {
        bar.look().drawBar(svg, left + bar.left(), left + bar.right(), middle);
      }
    }
    finishRow(lane, ", " + share + "% of work");
  }

  private void drawInterrupt(Lane lane) {
    Look.DORMANT.drawBar(svg, left, left + TimeAxis.WIDTH, middle);
    for (TimeAxis.Bar bar : axis.bars(lane)) {
      if (bar.look() == Look.RUNNING) {
        for (int place = bar.left(); place <= bar.right(); place += 2 * DOT_RADIUS) {
          svg.dot(new Point(left + place, middle), DOT_RADIUS, Color.INK);
        }
      }
    }
    finishRow(lane, " interrupt");
  }

  private void finishRow(Lane lane, String remark) {
    svg.code(new Point(left - MARGIN, middle + BASELINE), Anchor.END, Color.INK, nameOf(lane));
    write(left + TimeAxis.WIDTH + MARGIN, Limits.format(lane.runs()) + "×" + remark);
    middle += ROW;
  }

  private void drawKey() {
    int place = left;
    for (Look look : Look.values()) {
      look.drawBar(svg, place, place + SAMPLE_WIDTH, middle);
      place += SAMPLE_WIDTH + MARGIN / 2;
      write(place, look.words());
      place += look.words().length() * PROSE_WIDTH + MARGIN;
    }
  }

  private void write(int place, String text) {
    svg.label(new Point(place, middle + BASELINE), Anchor.START, Color.GREY, text);
  }

  private static String nameOf(Lane lane) {
    String name = lane.name();
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…";
  }
}
