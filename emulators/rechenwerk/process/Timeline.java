package rechenwerk.process;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Records the states of the tasks, in space that does not grow with the length of the run. */
final class Timeline implements Observer {
  private static final int MOST_TASKS = 24;
  private static final int MOST_INTERRUPTS = 8;

  /** With more moments than this, a picture cannot show each of them. */
  private static final int MOST_MOMENTS = 90;

  private final Time time;
  private final long start;
  private final SortedMap<Integer, Lane> tasks = new TreeMap<>();
  private final Map<Interrupt, Lane> interrupts = new LinkedHashMap<>();
  private final Set<String> leftOut = new HashSet<>();
  private final NavigableSet<Long> moments = new TreeSet<>(List.of(0L));
  private long columnLength = Time.INSTRUCTION;

  Timeline(Time time) {
    this.time = time;
    this.start = time.now();
  }

  @Override
  public void changed(Task task, boolean running) {
    if (tasks.size() < MOST_TASKS || tasks.containsKey(task.number())) {
      Lane lane = tasks.computeIfAbsent(task.number(), number -> new Lane(task.name()));
      note(lane, Look.of(task.state(), running));
    } else {
      leftOut.add(task.name());
    }
  }

  /** An interrupt is noted as running for no time. */
  @Override
  public void interrupted(Interrupt interrupt) {
    if (interrupts.size() < MOST_INTERRUPTS || interrupts.containsKey(interrupt)) {
      Lane lane = interrupts.computeIfAbsent(interrupt, key -> new Lane(key.name()));
      note(lane, Look.RUNNING);
      note(lane, Look.DORMANT);
    } else {
      leftOut.add(interrupt.name());
    }
  }

  /** Ends the record and gives the picture of a run that was busy for so long. */
  String draw(long busy) {
    long length = time.now() - start;
    boolean tasksLeft = !lanes().allMatch(Lane::isDormant);
    lanes().forEach(lane -> note(lane, Look.DORMANT));
    TimeAxis axis =
        isExact()
            ? new EventAxis(start, List.copyOf(moments), tasksLeft)
            : new LinearAxis(start, length, columnLength);
    TimelinePicture picture =
        new TimelinePicture(axis, List.copyOf(tasks.values()), List.copyOf(interrupts.values()));
    return picture.draw(Math.max(1, busy), leftOut.size());
  }

  private void note(Lane lane, Look look) {
    long now = time.now() - start;
    while (now / columnLength >= Lane.COLUMNS) {
      columnLength *= 2;
      lanes().forEach(Lane::halve);
    }
    if (isExact()) {
      moments.add(now);
    }
    lane.change(new Lane.Change(now, look), columnLength, isExact());
  }

  private boolean isExact() {
    return moments.size() <= MOST_MOMENTS;
  }

  private Stream<Lane> lanes() {
    return Stream.concat(tasks.values().stream(), interrupts.values().stream());
  }
}
