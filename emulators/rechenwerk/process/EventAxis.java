package rechenwerk.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Elementary;
import rechenwerk.core.Limits;

/**
 * Gives every event its own place. Races last microseconds and pauses last hours, so the width of
 * an interval grows only with the logarithm of its length.
 */
final class EventAxis implements TimeAxis {
  /** After a pause this long, a label gives the time of day rather than a difference. */
  private static final long PAUSE = Time.TENTH / 2;

  /** The room after the last event, for the states in which tasks are left. */
  private static final int TAIL = 40;

  private final long start;
  private final List<Long> moments;
  private final Map<Long, Integer> places = new HashMap<>();

  EventAxis(long start, List<Long> moments, boolean tasksLeft) {
    this.start = start;
    this.moments = moments;
    double[] reach = new double[moments.size()];
    for (int index = 1; index < reach.length; index++) {
      long length = moments.get(index) - moments.get(index - 1);
      reach[index] = reach[index - 1] + 1 + Elementary.ln(length) / Elementary.ln(10);
    }
    int width = tasksLeft ? WIDTH - TAIL : WIDTH;
    double whole = Math.max(1, reach[reach.length - 1]);
    for (int index = 0; index < reach.length; index++) {
      places.put(moments.get(index), (int) Math.round(width * reach[index] / whole));
    }
  }

  @Override
  public List<Bar> bars(Lane lane) {
    List<Bar> bars = new ArrayList<>();
    List<Lane.Change> changes = lane.changes();
    for (int index = 1; index < changes.size(); index++) {
      Lane.Change change = changes.get(index - 1);
      boolean last = index == changes.size() - 1;
      int right = last ? WIDTH : places.get(changes.get(index).time());
      bars.add(new Bar(places.get(change.time()), right, change.look()));
    }
    return bars;
  }

  @Override
  public List<Tick> ticks() {
    List<Tick> clocks = new ArrayList<>();
    List<Tick> differences = new ArrayList<>();
    long previous = -PAUSE;
    long base = 0;
    for (long moment : moments) {
      if (moment - previous >= PAUSE) {
        base = moment;
        long tenths = (start + moment) / Time.TENTH * Time.TENTH;
        clocks.add(new Tick(places.get(moment), Time.brief(tenths)));
      } else {
        differences.add(new Tick(places.get(moment), "+" + Limits.format(moment - base)));
      }
      previous = moment;
    }
    clocks.addAll(differences);
    return clocks;
  }

  @Override
  public String caption() {
    return "Long intervals are shortened. +n: microseconds since the last pause.";
  }
}
