package rechenwerk.process;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** A counter and the tasks that wait for it (5-3). While one waits, the counter is zero. */
final class Semaphore {
  private final String name;
  private final NavigableSet<Task> queue = new TreeSet<>(Task.BY_REQUEST);
  private long value;

  Semaphore(Program.Sema declaration) {
    this.name = declaration.name();
    this.value = declaration.initial();
  }

  String name() {
    return name;
  }

  long value() {
    return value;
  }

  /** Lets the task pass, or puts it into the queue. */
  boolean request(Task task, long ticket) {
    if (value > 0) {
      value--;
      return true;
    }
    task.queueAt(this, ticket);
    queue.add(task);
    return false;
  }

  /** Gives the task that may now pass, or else counts up. */
  Optional<Task> release() {
    if (queue.isEmpty()) {
      value = Arithmetic.fixed(value + 1);
    }
    return Optional.ofNullable(queue.pollFirst());
  }

  void withdraw(Task task) {
    queue.remove(task);
  }
}
