package rechenwerk.periphery;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/** Scripted events in order of time, and at the same time in the order of their lines. */
final class Agenda<T> {
  private record Entry<T>(Schedule schedule, int order, T event) {}

  private final PriorityQueue<Entry<T>> entries =
      new PriorityQueue<>(
          Comparator.<Entry<T>>comparingLong(entry -> entry.schedule().first())
              .thenComparingInt(Entry::order));
  private final Map<T, Integer> counts = new LinkedHashMap<>();
  private int added;

  void add(Schedule schedule, T event) {
    entries.add(new Entry<>(schedule, added++, event));
    counts.merge(event, 1, Integer::sum);
  }

  /** {@link Long#MAX_VALUE} if nothing is left. */
  long nextTime() {
    return entries.isEmpty() ? Long.MAX_VALUE : entries.peek().schedule().first();
  }

  T take() {
    Entry<T> entry = entries.remove();
    Optional<Schedule> rest = entry.schedule().rest();
    if (rest.isPresent()) {
      entries.add(new Entry<>(rest.get(), entry.order(), entry.event()));
    } else {
      counts.computeIfPresent(entry.event(), (event, count) -> count == 1 ? null : count - 1);
    }
    return entry.event();
  }

  /** The different events that are still to come. */
  Set<T> pending() {
    return Collections.unmodifiableSet(counts.keySet());
  }
}
