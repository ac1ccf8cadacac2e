package rechenwerk.process;

import java.util.Comparator;

/** What the kernel keeps about a task. */
final class Task {
  /** Who gets the processor: the smaller priority, then the earlier activation (5-4.1). */
  static final Comparator<Task> BY_ACTIVATION =
      (one, other) ->
          one.priority != other.priority
              ? Integer.compare(one.priority, other.priority)
              : Long.compare(one.activation, other.activation);

  /** Who gets a semaphore: the smaller priority (5-3.2), then the earlier request. */
  static final Comparator<Task> BY_REQUEST =
      Comparator.<Task>comparingInt(task -> task.priority).thenComparingLong(task -> task.request);

  private final Routine routine;
  private final int number;
  private final Processor processor;
  private final Plan start = new Plan(this, Plan.Purpose.START);
  private final Plan continuation = new Plan(this, Plan.Purpose.CONTINUATION);
  private State state = State.DORMANT;
  private int priority;
  private long activation;
  private long request;
  private Semaphore awaited;
  private boolean stopped;

  Task(Routine routine, int number, Processor processor) {
    this.routine = routine;
    this.number = number;
    this.processor = processor;
  }

  String name() {
    return routine.name();
  }

  Routine routine() {
    return routine;
  }

  /** Its place among the program's routines. */
  int number() {
    return number;
  }

  Processor processor() {
    return processor;
  }

  Plan start() {
    return start;
  }

  Plan continuation() {
    return continuation;
  }

  State state() {
    return state;
  }

  /** The semaphore of a task that is waiting. */
  Semaphore awaited() {
    return awaited;
  }

  /** Whether the operator has stopped it. Then it is suspended whenever it would become ready. */
  boolean isStopped() {
    return stopped;
  }

  void setStopped(boolean wanted) {
    stopped = wanted;
  }

  void enter(State entered) {
    state = entered;
  }

  void rank(int newPriority, long ticket) {
    priority = newPriority;
    activation = ticket;
  }

  void queueAt(Semaphore semaphore, long ticket) {
    awaited = semaphore;
    request = ticket;
  }
}
