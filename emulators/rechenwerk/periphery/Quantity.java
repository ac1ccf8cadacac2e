package rechenwerk.periphery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import rechenwerk.core.Meter;

/**
 * The thing in the plant that one input measures. Between two events it changes at a steady rate,
 * so it is worked out only when it is read, or when an output that it follows is about to change.
 */
final class Quantity {
  /** What a line of the script does to it. */
  sealed interface Change {}

  /** SET: each reading takes the next of the values, and the last one stays. */
  record Jump(List<Integer> values) implements Change {}

  /** RAMP: it moves evenly to the target in so many microseconds. */
  record Ramp(int target, long duration) implements Change {}

  private final Agenda<Change> changes = new Agenda<>();
  private final Deque<Integer> laterReadings = new ArrayDeque<>();

  /** Each gives its present rate in units for a microsecond. */
  private final List<DoubleSupplier> flows = new ArrayList<>();

  private final Meter meter;
  private int least;
  private int most;
  private double level;
  private long time;
  private double rampRate;
  private long rampEnd;

  Quantity(Wires wires, long start, Meter meter) {
    this.least = wires.least();
    this.most = wires.most();
    this.time = start;
    this.meter = meter;
  }

  void schedule(Schedule schedule, Change change) {
    changes.add(schedule, change);
  }

  void addFlow(DoubleSupplier rate) {
    flows.add(rate);
  }

  void limit(int lowest, int highest) {
    least = lowest;
    most = highest;
  }

  /** What the input reads now. */
  int read(long now) {
    advanceTo(now);
    int reading = (int) Math.round(level);
    if (!laterReadings.isEmpty()) {
      level = laterReadings.remove();
    }
    return reading;
  }

  void advanceTo(long now) {
    while (changes.nextTime() <= now) {
      drift(changes.nextTime());
      apply(changes.take());
    }
    drift(now);
  }

  private void apply(Change change) {
    laterReadings.clear();
    rampEnd = time;
    if (change instanceof Jump jump) {
      meter.spend(jump.values().size());
      laterReadings.addAll(jump.values());
      level = laterReadings.remove();
    } else if (change instanceof Ramp ramp) {
      rampRate = (ramp.target() - level) / ramp.duration();
      rampEnd = time + ramp.duration();
    }
  }

  private void drift(long until) {
    meter.spend(1L + flows.size());
    double rate = 0;
    for (DoubleSupplier flow : flows) {
      rate += flow.getAsDouble();
    }
    if (time < rampEnd) {
      move(rate + rampRate, Math.min(until, rampEnd));
    }
    move(rate, until);
  }

  private void move(double rate, long until) {
    level = bounded(bounded(level) + rate * (until - time));
    time = until;
  }

  private double bounded(double number) {
    return Math.max(least, Math.min(most, number));
  }
}
