package rechenwerk.process;

import java.util.ArrayList;
import java.util.List;

/** Draws a long run to scale, in columns. */
final class LinearAxis implements TimeAxis {
  private static final int MOST_TICKS = 6;

  /** The factors from one round distance between ticks to the next, from 1 µs up to a day. */
  private static final double[] ROUND_STEPS = {
    2, 2.5, 2, 2, 2.5, 2, 2, 2.5, 2, 2, 2.5, 2, 2, 2.5, 2, 2, 2.5, 2, // 1 s
    2, 2.5, 2, 3, 2, // 1 min
    2, 2.5, 2, 3, 2, // 1 h
    2, 2, 3, 2
  };

  private final long start;
  private final long length;
  private final long columnLength;

  LinearAxis(long start, long length, long columnLength) {
    this.start = start;
    this.length = length;
    this.columnLength = columnLength;
  }

  @Override
  public List<Bar> bars(Lane lane) {
    List<Bar> bars = new ArrayList<>();
    int count = (int) (length / columnLength) + 1;
    int first = 0;
    for (int index = 1; index <= count; index++) {
      if (index == count || lane.column(index) != lane.column(first)) {
        int right = place(Math.min(length, index * columnLength));
        bars.add(
            new Bar(Math.min(place(first * columnLength), right - 1), right, lane.column(first)));
        first = index;
      }
    }
    return bars;
  }

  @Override
  public List<Tick> ticks() {
    long distance = 1;
    for (int step = 0; length / distance > MOST_TICKS; step++) {
      distance = (long) (distance * (step < ROUND_STEPS.length ? ROUND_STEPS[step] : 2));
    }
    List<Tick> ticks = new ArrayList<>();
    for (long time = Math.floorMod(-start, distance); time <= length; time += distance) {
      ticks.add(new Tick(place(time), Time.brief(start + time)));
    }
    return ticks;
  }

  @Override
  public String caption() {
    return "To scale. A task that ran at all within 1/"
        + (length / columnLength + 1)
        + " of the run is drawn as running there.";
  }

  private int place(long time) {
    return (int) Math.round((double) WIDTH * time / length);
  }
}
