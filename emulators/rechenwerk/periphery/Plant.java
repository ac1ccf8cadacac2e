package rechenwerk.periphery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import rechenwerk.core.Meter;

/** The world outside the computer, as {@link PlantParser} builds it from the script. */
final class Plant {
  private final Agenda<String> interrupts = new Agenda<>();
  private final Map<String, Channel> channels = new HashMap<>();
  private final Map<Device.Apparatus, Deque<Spot>> points = new HashMap<>();
  private final long start;
  private final Meter meter;

  Plant(long start, Meter meter) {
    this.start = start;
    this.meter = meter;
  }

  /** The time at which the run begins. */
  long start() {
    return start;
  }

  Agenda<String> interrupts() {
    return interrupts;
  }

  Channel channelOf(Device endpoint) {
    return channels.computeIfAbsent(endpoint.wiring().channel(), name -> new Channel());
  }

  Quantity quantityOf(Device input) {
    return channelOf(input)
        .quantityOf(new Wires(input), wires -> new Quantity(wires, start, meter));
  }

  /** The track-ball points that are still to be marked on a screen. */
  Deque<Spot> pointsOf(Device screen) {
    return points.computeIfAbsent(screen.apparatus(), apparatus -> new ArrayDeque<>());
  }
}
