package rechenwerk.process;

/** What an operator does to tasks and interrupts. Each returns whether it had any effect. */
final class Interventions {
  private final Kernel kernel;
  private final Agenda agenda;
  private final Tasking tasking;

  Interventions(Kernel kernel, Agenda agenda, Tasking tasking) {
    this.kernel = kernel;
    this.agenda = agenda;
    this.tasking = tasking;
  }

  boolean start(Task task, int priority) {
    if (task.state() != State.DORMANT) {
      return false;
    }
    task.setStopped(false);
    kernel.activate(task, priority);
    return true;
  }

  /** SUSPEND would miss a periodic task, which is nearly always dormant or suspended already. */
  boolean stop(Task task) {
    boolean effective = !task.isStopped();
    task.setStopped(true);
    if (task.state() == State.READY) {
      kernel.suspend(task);
    }
    return effective;
  }

  /** A stopped task whose own time to continue has not come yet goes on waiting for it. */
  boolean proceed(Task task) {
    boolean wasStopped = task.isStopped();
    boolean effective = wasStopped || task.state().isSuspended();
    task.setStopped(false);
    if (!wasStopped || task.continuation().schedule().isEmpty()) {
      tasking.proceed(task);
    }
    return effective;
  }

  boolean terminate(Task task) {
    boolean effective = task.isStopped() || task.state() != State.DORMANT;
    task.setStopped(false);
    tasking.terminate(task);
    return effective;
  }

  boolean prevent(Task task) {
    boolean effective =
        task.start().schedule().isPresent() || task.continuation().schedule().isPresent();
    tasking.prevent(task);
    return effective;
  }

  boolean trigger(Interrupt interrupt) {
    boolean effective = interrupt.isEnabled() && !interrupt.listeners().isEmpty();
    agenda.raise(interrupt);
    return effective;
  }
}
