package rechenwerk.process;

import java.util.Comparator;
import java.util.Optional;

/** The scheduled start or continuation of a task. A new schedule replaces the old one (5-2). */
final class Plan {
  /** Plans that are due together take effect in the order in which they became due then. */
  static final Comparator<Plan> BY_TIME =
      (one, other) ->
          one.due != other.due
              ? Long.compare(one.due, other.due)
              : Long.compare(one.ticket, other.ticket);

  enum Purpose {
    START,
    CONTINUATION
  }

  private final Task task;
  private final Purpose purpose;
  private Optional<Schedule> schedule = Optional.empty();
  private int priority;
  private long due = Time.NEVER;
  private long last;
  private long ticket;

  Plan(Task task, Purpose purpose) {
    this.task = task;
    this.purpose = purpose;
  }

  Task task() {
    return task;
  }

  Purpose purpose() {
    return purpose;
  }

  Optional<Schedule> schedule() {
    return schedule;
  }

  Optional<Interrupt> interrupt() {
    return schedule.flatMap(Schedule::when);
  }

  /** The priority of the activations that it makes. */
  int priority() {
    return priority;
  }

  long due() {
    return due;
  }

  long last() {
    return last;
  }

  /** Whether it would make the task ready if it were due now. */
  boolean wouldWake() {
    return task.state() == (purpose == Purpose.START ? State.DORMANT : State.SUSPENDED);
  }

  /** Whether it would change the task's state if it were due now. */
  boolean wouldAct() {
    return purpose == Purpose.START ? wouldWake() : task.state().isSuspended();
  }

  boolean wakesInTime() {
    return due != Time.NEVER && wouldWake();
  }

  void follow(Schedule followed, int startPriority) {
    schedule = Optional.of(followed);
    priority = startPriority;
  }

  void forget() {
    schedule = Optional.empty();
  }

  void setLast(long time) {
    last = time;
  }

  void setDue(long time, long newTicket) {
    due = time;
    ticket = newTicket;
  }
}
