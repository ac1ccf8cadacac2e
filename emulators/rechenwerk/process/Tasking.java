package rechenwerk.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The statements of 4-5, 5-2 and 5-3, on the tasks, semaphores and interrupts of one run. */
final class Tasking {
  private final Kernel kernel;
  private final Agenda agenda;
  private final Time time;
  private final Map<Integer, Task> tasks = new LinkedHashMap<>();
  private final List<Semaphore> semaphores;
  private final List<Interrupt> interrupts;

  Tasking(Program program, List<Task> all, Kernel kernel, Agenda agenda, Time time) {
    this.kernel = kernel;
    this.agenda = agenda;
    this.time = time;
    this.semaphores = program.semaphores().stream().map(Semaphore::new).toList();
    this.interrupts = program.interrupts().stream().map(Interrupt::new).toList();
    all.forEach(task -> tasks.put(task.number(), task));
  }

  List<Semaphore> semaphores() {
    return semaphores;
  }

  List<Interrupt> interrupts() {
    return interrupts;
  }

  void execute(Instruction order, Task running) {
    Processor processor = running.processor();
    Task task = order.target() == Instruction.NO_TARGET ? running : tasks.get(order.target());
    Clauses clauses = processor.clauses();
    switch (order.opcode()) {
      case NOW -> processor.setAccumulator(Time.clock(time.now() / Time.SECOND));
      case ACTIVATE -> activate(task, priorityOf(task, order), clauses);
      case CONTINUE -> proceed(task, clauses);
      case RESUME -> resume(task, clauses);
      case SUSPEND -> kernel.suspend(task);
      case TERMINATE -> terminate(task);
      case PREVENT -> prevent(task);
      case REQUEST -> kernel.request(task, semaphores.get((int) processor.fetch(order)));
      case RELEASE -> kernel.release(semaphores.get((int) processor.fetch(order)));
      case ENABLE -> interrupts.get((int) processor.fetch(order)).setEnabled(true);
      case DISABLE -> interrupts.get((int) processor.fetch(order)).setEnabled(false);
      case TRIGGER -> agenda.raise(interrupts.get((int) processor.fetch(order)));
      default -> clauses.note(order.opcode(), processor.fetch(order));
    }
  }

  /** A continuation belongs to the activation that ends, but a scheduled start outlives it. */
  void terminate(Task task) {
    if (task.state() != State.DORMANT) {
      agenda.cancel(task.continuation());
      kernel.terminate(task);
    }
  }

  private void activate(Task task, int priority, Clauses clauses) {
    if (clauses.isEmpty()) {
      kernel.activate(task, priority);
    } else {
      agenda.schedule(task.start(), take(clauses), priority, task.start().wouldWake());
    }
  }

  /** A task that is continued no longer waits for its condition (5-4.3.1, case 3). */
  void proceed(Task task) {
    if (task.state().isSuspended()) {
      agenda.cancel(task.continuation());
      kernel.proceed(task);
    }
  }

  private void proceed(Task task, Clauses clauses) {
    if (clauses.isEmpty()) {
      proceed(task);
    } else {
      boolean held = task.state().isSuspended();
      agenda.schedule(task.continuation(), take(clauses), Routine.LOWEST_PRIORITY, held);
    }
  }

  /** One instruction, so that nothing can come between the two halves (5-4.3.1, case 1). */
  private void resume(Task task, Clauses clauses) {
    Schedule schedule = take(clauses);
    kernel.suspend(task);
    agenda.schedule(task.continuation(), schedule, Routine.LOWEST_PRIORITY, false);
  }

  void prevent(Task task) {
    agenda.cancel(task.start());
    agenda.cancel(task.continuation());
  }

  private Schedule take(Clauses clauses) {
    Schedule schedule = Schedule.of(clauses, interrupts);
    clauses.clear();
    return schedule;
  }

  private static int priorityOf(Task task, Instruction order) {
    return order.detail() instanceof Detail.Priority given
        ? given.number()
        : task.routine().priority();
  }
}
