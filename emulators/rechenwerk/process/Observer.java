package rechenwerk.process;

/** Hears what happens in a run, at the time when it happens. */
interface Observer {
  /** The task has a new state, or has got or lost the processor. */
  void changed(Task task, boolean running);

  /** An interrupt has come, from the plant or from TRIGGER. */
  void interrupted(Interrupt interrupt);

  /** A start or continuation has fallen due in a state that it does not change (5-4.3.1). */
  default void lost(Plan plan) {}
}
