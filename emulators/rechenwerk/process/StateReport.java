package rechenwerk.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Columns;

/** The states of a run in words, a line for each task, semaphore and interrupt. */
final class StateReport {
  private static final int NAME_WIDTH = 10;

  private StateReport() {}

  static List<String> of(Run run) {
    List<String> lines = new ArrayList<>();
    run.tasks().forEach(task -> lines.add(of(task)));
    for (Semaphore semaphore : run.semaphores()) {
      lines.add(line(semaphore.name(), "semaphore at " + semaphore.value()));
    }
    run.interrupts().forEach(interrupt -> lines.add(of(interrupt)));
    return lines;
  }

  static String of(Task task) {
    List<String> facts = new ArrayList<>();
    facts.add(task.state() + (task.state().isWaiting() ? " at " + task.awaited().name() : ""));
    if (task.isStopped()) {
      facts.add("stopped");
    }
    condition(task.start()).ifPresent(when -> facts.add("starts " + when));
    condition(task.continuation()).ifPresent(when -> facts.add("continues " + when));
    return line(task.name(), String.join(", ", facts));
  }

  static String of(Interrupt interrupt) {
    String awaited = interrupt.listeners().isEmpty() ? "not awaited" : "awaited";
    return line(interrupt.name(), "interrupt, " + (interrupt.isEnabled() ? awaited : "disabled"));
  }

  private static Optional<String> condition(Plan plan) {
    if (plan.due() != Time.NEVER) {
      return Optional.of("at " + Time.exact(plan.due()));
    }
    return plan.interrupt().map(interrupt -> "on " + interrupt.name());
  }

  private static String line(String name, String state) {
    return Columns.field(name, NAME_WIDTH) + state;
  }
}
