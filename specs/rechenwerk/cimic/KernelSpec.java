package rechenwerk.cimic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random systems of tasks, judged by their traces. */
class KernelSpec {
  private static final Pattern EVENT =
      Pattern.compile(
          "(?m)^0:00:(\\d\\d)\\.(\\d{6})  T(\\d) (is|executes|schedules) (.*?)( at \\S+:\\d+)?$");

  private record Event(long time, int task, boolean isStatement, String text) {
    Event(MatchResult match) {
      this(
          Long.parseLong(match.group(1) + match.group(2)),
          Integer.parseInt(match.group(3)),
          !match.group(4).equals("is"),
          match.group(5));
    }
  }

  @Property(tries = 500, seed = "543")
  void everyStatementHappensWhenTheModelSays(@ForAll long seed) {
    RandomTasks system = new RandomTasks(seed);
    List<String> statements =
        eventsOf(system).stream()
            .filter(Event::isStatement)
            .map(event -> event.time() + " T" + event.task())
            .toList();
    assertEquals(system.model().run(), statements, system.toString());
  }

  @Property(tries = 300, seed = "541")
  void theHighestReadyTaskRuns(@ForAll long seed) {
    RandomTasks system = new RandomTasks(seed);
    Map<Integer, String> states = new HashMap<>();
    for (Event event : eventsOf(system)) {
      if (!event.isStatement()) {
        states.put(event.task(), event.text());
        continue;
      }
      assertEquals("running", states.get(event.task()));
      assertEquals(1, Collections.frequency(states.values(), "running"));
      int priority = system.priorityOf(event.task());
      states.forEach(
          (task, state) ->
              assertFalse(
                  state.equals("ready") && system.priorityOf(task) < priority, system.toString()));
    }
  }

  /** Releases less requests, plus those that were withdrawn, is the counter less the waiters. */
  @Property(tries = 300, seed = "532")
  void noReleaseIsLost(@ForAll long seed) {
    RandomTasks system = new RandomTasks(seed);
    Set<Integer> waiting = new HashSet<>();
    int balance = 0;
    for (Event event : eventsOf(system)) {
      if (event.isStatement()) {
        assertEquals(Math.max(0, -balance), waiting.size(), system.toString());
        balance += event.text().equals("RELEASE S0") ? 1 : 0;
        balance -= event.text().equals("REQUEST S0") ? 1 : 0;
      } else if (event.text().endsWith("(S0)")) {
        waiting.add(event.task());
      } else if (waiting.remove(event.task()) && event.text().equals("dormant")) {
        balance++;
      }
    }
  }

  private static List<Event> eventsOf(RandomTasks system) {
    String trace = system.trace();
    List<Event> events = EVENT.matcher(trace).results().map(Event::new).toList();
    assertFalse(events.isEmpty(), trace);
    return events;
  }
}
