package rechenwerk.process;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Changes the states of tasks (5-4.2), and says which one runs. */
final class Kernel {
  private final List<Observer> observers;
  private final NavigableSet<Task> ready = new TreeSet<>(Task.BY_ACTIVATION);

  /** Null while the processor is idle. */
  private Task running;

  private long tickets;
  private int timedWakers;

  Kernel(List<Observer> observers) {
    this.observers = observers;
  }

  /** Gives the processor to the first of the ready tasks. */
  Optional<Task> dispatch() {
    if (ready.isEmpty()) {
      return Optional.empty();
    }
    Task first = ready.first();
    if (first != running) {
      if (running != null) {
        announce(running, false);
      }
      running = first;
      announce(first, true);
    }
    return Optional.of(first);
  }

  void activate(Task task, int priority) {
    if (task.state() == State.DORMANT) {
      task.rank(priority, tickets++);
      change(task, State.READY);
    }
  }

  void terminate(Task task) {
    if (task.state().isWaiting()) {
      task.awaited().withdraw(task);
    }
    task.processor().reset();
    change(task, State.DORMANT);
  }

  void suspend(Task task) {
    change(task, task.state().suspended());
  }

  void proceed(Task task) {
    change(task, task.state().continued());
  }

  void request(Task task, Semaphore semaphore) {
    if (!semaphore.request(task, tickets++)) {
      change(task, State.WAITING);
    }
  }

  void release(Semaphore semaphore) {
    semaphore.release().ifPresent(task -> change(task, task.state().released()));
  }

  /** Sets the time at which a plan is due, or {@link Time#NEVER}. */
  void setDue(Plan plan, long time) {
    timedWakers -= timedWakersOf(plan.task());
    plan.setDue(time, tickets++);
    timedWakers += timedWakersOf(plan.task());
  }

  /** Whether the passing of time alone will make a task ready. */
  boolean timeWillWake() {
    return timedWakers > 0;
  }

  private void change(Task task, State wanted) {
    State state = wanted == State.READY && task.isStopped() ? State.SUSPENDED : wanted;
    if (state == task.state()) {
      return;
    }
    if (task.state() == State.READY) {
      ready.remove(task);
    } else if (state == State.READY) {
      ready.add(task);
    }
    if (task == running) {
      running = null;
    }
    timedWakers -= timedWakersOf(task);
    task.enter(state);
    timedWakers += timedWakersOf(task);
    announce(task, false);
  }

  private void announce(Task task, boolean runs) {
    for (Observer observer : observers) {
      observer.changed(task, runs);
    }
  }

  private static int timedWakersOf(Task task) {
    return task.start().wakesInTime() || task.continuation().wakesInTime() ? 1 : 0;
  }
}
