package rechenwerk.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;

/**
 * Judges the tasks that are left waiting or suspended. A server that waits for ever by design, as
 * in example 1 of 5-4.3.2, is no fault; tasks that wait for each other are.
 */
final class Deadlocks {
  private static final int MOST_NAMES = 5;

  /**
   * What holds for the releasers of a semaphore.
   *
   * @param someListening whether one only lacks an interrupt that the plant did not raise
   */
  private record Prospect(boolean someStuck, boolean allStuck, boolean someListening) {}

  private final Map<Semaphore, Prospect> prospects = new HashMap<>();
  private final List<Task> tasks;
  private final Releasers releasers;
  private final boolean cutShort;
  private final Set<Task> stuck = new LinkedHashSet<>();

  private Deadlocks(Program program, Run run, boolean cutShort) {
    this.tasks = run.tasks();
    this.releasers = new Releasers(program, tasks, run.semaphores());
    this.cutShort = cutShort;
  }

  /** The diagnostics for a run that has ended, or that was cut short while more could happen. */
  static List<Diagnostic> judge(Program program, Run run, Task started, boolean cutShort) {
    if (run.tasks().stream().allMatch(task -> task.state() == State.DORMANT)) {
      return List.of();
    }
    return new Deadlocks(program, run, cutShort).diagnostics(started);
  }

  private List<Diagnostic> diagnostics(Task started) {
    tasks.stream().filter(task -> task.state().isWaiting()).forEach(stuck::add);
    boolean shrinking = true;
    while (shrinking) {
      prospects.clear();
      shrinking = stuck.removeAll(new HashSet<>(stuck.stream().filter(this::isFree).toList()));
    }
    boolean unfinished = !cutShort && started.state().isWaiting() && !isServer(started);
    if (unfinished && !prospectOf(started).someListening()) {
      stuck.add(started);
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Task task : tasks) {
      if (stuck.contains(task)) {
        diagnostics.add(Remarks.error(task.processor().current(), "deadlock: " + waitOf(task)));
      } else if (!cutShort) {
        leftOver(task).ifPresent(diagnostics::add);
      }
    }
    return diagnostics;
  }

  /** Whether the task cannot be shown to wait for the stuck ones alone. */
  private boolean isFree(Task task) {
    Prospect prospect = prospectOf(task);
    if (!prospect.someStuck() || prospect.someListening()) {
      return true;
    }
    return (cutShort || isServer(task)) && !prospect.allStuck();
  }

  private Prospect prospectOf(Task task) {
    Set<Task> helpers = releasers.of(task);
    return prospects.computeIfAbsent(
        task.awaited(),
        semaphore ->
            new Prospect(
                helpers.stream().anyMatch(stuck::contains),
                stuck.containsAll(helpers),
                helpers.stream().anyMatch(Deadlocks::listens)));
  }

  /** It never ends, and waits for work rather than for a lock that it would give back. */
  private boolean isServer(Task task) {
    return task.routine().is(Routine.Trait.ENDLESS) && !releasers.of(task).contains(task);
  }

  private static boolean listens(Task task) {
    return Stream.of(task.start(), task.continuation())
        .anyMatch(plan -> plan.wouldWake() && plan.interrupt().isPresent());
  }

  private Optional<Diagnostic> leftOver(Task task) {
    if (task.state().isWaiting() && !isServer(task)) {
      String message = "the run has ended while " + waitOf(task);
      return Optional.of(Remarks.warning(task.processor().current(), message));
    }
    if (task.state() != State.SUSPENDED || listens(task)) {
      return Optional.empty();
    }
    String message =
        "the run has ended while " + task.name() + " is suspended, with nothing to continue it";
    return Optional.of(Remarks.warning(task.processor().current(), message));
  }

  private String waitOf(Task task) {
    List<String> others =
        releasers.of(task).stream()
            .filter(helper -> helper != task)
            .limit(MOST_NAMES + 1)
            .map(helper -> helper.name() + " (" + helper.state() + ")")
            .collect(Collectors.toList());
    if (others.size() > MOST_NAMES) {
      others.set(MOST_NAMES, "more");
    }
    String who = others.isEmpty() ? "no other task" : "only " + String.join(" or ", others);
    return task.name() + " waits for " + task.awaited().name() + ", which " + who + " can release";
  }
}
