package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Svg.Point;

/**
 * The values of one endpoint over time. However long the run is, it takes little memory: time is
 * cut into slices that are finer than the plot's pixels, and each keeps only its extremes.
 */
final class StepCurve {
  private static final int MOST_SLICES = 4096;

  /** What happened from {@code time} to the end of its slice. */
  private record Slice(long time, int least, int most, int last) {
    Slice followedBy(Slice later) {
      return new Slice(time, Math.min(least, later.least), Math.max(most, later.most), later.last);
    }
  }

  /** Where the plot puts a time and a value. */
  interface Scale {
    Point pointOf(long time, int value);
  }

  private List<Slice> slices = new ArrayList<>();
  private long sliceLength = 1;

  void add(long time, int value) {
    if (slices.isEmpty() || slices.get(slices.size() - 1).last() != value) {
      append(new Slice(time, value, value, value));
    }
    while (slices.size() > MOST_SLICES) {
      List<Slice> finer = slices;
      slices = new ArrayList<>();
      sliceLength *= 2;
      finer.forEach(this::append);
    }
  }

  int least() {
    return slices.stream().mapToInt(Slice::least).min().orElse(0);
  }

  int most() {
    return slices.stream().mapToInt(Slice::most).max().orElse(0);
  }

  /** The corners of the curve, which holds its last value until the end. */
  List<Point> corners(long end, Scale scale) {
    List<Point> corners = new ArrayList<>();
    int held = slices.get(0).last();
    Map<Integer, Slice> columns = new LinkedHashMap<>();
    for (Slice slice : slices) {
      columns.merge(scale.pointOf(slice.time(), 0).left(), slice, Slice::followedBy);
    }
    for (Slice slice : columns.values()) {
      for (int value : List.of(held, slice.least(), slice.most(), slice.last())) {
        addCorner(corners, scale.pointOf(slice.time(), value));
      }
      held = slice.last();
    }
    addCorner(corners, scale.pointOf(end, held));
    return corners;
  }

  private void append(Slice slice) {
    int last = slices.size() - 1;
    if (last >= 0 && slices.get(last).time() / sliceLength == slice.time() / sliceLength) {
      slices.set(last, slices.get(last).followedBy(slice));
    } else {
      slices.add(slice);
    }
  }

  /** Leaves out a corner that is none, because the line goes straight on. */
  private static void addCorner(List<Point> corners, Point point) {
    int last = corners.size() - 1;
    if (last >= 1 && liesBetween(corners.get(last - 1), corners.get(last), point)) {
      corners.set(last, point);
    } else if (last < 0 || !corners.get(last).equals(point)) {
      corners.add(point);
    }
  }

  private static boolean liesBetween(Point before, Point middle, Point after) {
    return distance(before, middle) + distance(middle, after) == distance(before, after)
        && (before.left() == after.left() || before.top() == after.top());
  }

  private static int distance(Point one, Point other) {
    return Math.abs(one.left() - other.left()) + Math.abs(one.top() - other.top());
  }
}
