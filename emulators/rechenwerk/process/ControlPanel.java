package rechenwerk.process;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.UsageException;
import rechenwerk.periphery.Switchboard;

/**
 * A run in the hands of an operator. Time stands still between two calls. A name or a time that is
 * wrong is a {@link UsageException}, and changes nothing.
 */
public final class ControlPanel {
  /** How long the ready tasks may compute after a command, before the operator has a say again. */
  private static final long REACTION = Time.TENTH;

  /** A schedule for a full second is due some instructions later, and an operator means it too. */
  private static final long LATENESS = Time.SECOND / 1000;

  private static final int MOST_LISTED = 8;

  /** What can be done to a task besides starting it. */
  public enum Order {
    STOP,
    CONTINUE,
    TERMINATE,
    PREVENT
  }

  private final Run run;
  private final Interventions interventions;
  private final Switchboard switchboard;
  private final Time time;
  private final long end;

  ControlPanel(Run run, Interventions interventions, Switchboard switchboard, Time time, long end) {
    this.run = run;
    this.interventions = interventions;
    this.switchboard = switchboard;
    this.time = time;
    this.end = end;
  }

  /** A duration such as {@code 90S} or {@code 1H30MIN}, in microseconds. */
  public static long duration(String text) {
    return RunOptions.duration(text)
        .orElseThrow(
            () ->
                new UsageException("expected a duration such as 1 MIN 30 SEC, or TO and a clock"));
  }

  /** The microseconds until the clock next shows a time such as {@code 8:30:00}. */
  public long timeUntil(String clock) {
    long wanted =
        RunOptions.clock(clock)
            .orElseThrow(() -> new UsageException("expected a clock such as 8:30:00"));
    return Math.max(0, Time.nextShowing(wanted / Time.SECOND, time.now()) - time.now());
  }

  /** The inputs of the plant. */
  public Switchboard switchboard() {
    return switchboard;
  }

  /** Activates a task. If that has no effect, the task's state is returned as the reason. */
  public Optional<String> start(String name, OptionalInt priority) {
    Task task = task(name);
    boolean effective = interventions.start(task, priority.orElse(task.routine().priority()));
    return effective ? Optional.empty() : Optional.of(StateReport.of(task));
  }

  /** Gives an order to a task, and returns as {@link #start} does. */
  public Optional<String> give(Order order, String name) {
    Task task = task(name);
    boolean effective =
        switch (order) {
          case STOP -> interventions.stop(task);
          case CONTINUE -> interventions.proceed(task);
          case TERMINATE -> interventions.terminate(task);
          case PREVENT -> interventions.prevent(task);
        };
    return effective ? Optional.empty() : Optional.of(StateReport.of(task));
  }

  /** Raises an interrupt, and returns as {@link #start} does. */
  public Optional<String> trigger(String name) {
    String spelling = switchboard.interrupt(name);
    Interrupt interrupt =
        run.interrupts().stream()
            .filter(each -> each.name().equals(spelling))
            .findFirst()
            .orElseThrow();
    return interventions.trigger(interrupt)
        ? Optional.empty()
        : Optional.of(StateReport.of(interrupt));
  }

  /** Lets the tasks that are ready do their work, and shows all that they have written. */
  public void react() {
    run.settle(Math.min(end, time.now() + REACTION));
    switchboard.endLines();
  }

  /** Lets so many microseconds pass. */
  public void advance(long span) {
    run.passUntil(Math.min(end, time.now() + span));
    run.reachEventBefore(Math.min(end, time.now() + LATENESS));
  }

  /** Goes on as a run without an operator would. */
  public void runOn() {
    run.runUntil(end);
  }

  /** Whether something would happen without another command. */
  public boolean isBusy() {
    return run.runUntil(time.now());
  }

  /** Whether the options name a time at which the run ends. */
  public boolean hasEnd() {
    return end != Time.NEVER;
  }

  /** Whether that time has come. */
  public boolean isOver() {
    return time.now() >= end;
  }

  /** The present time, such as 9:05:00.000002. */
  public String clock() {
    return Time.exact(time.now());
  }

  /** A line for each task, semaphore and interrupt. */
  public List<String> states() {
    return StateReport.of(run);
  }

  /** The line for one task. */
  public String stateOf(String name) {
    return StateReport.of(task(name));
  }

  private Task task(String name) {
    return Computer.taskNamed(name, run.tasks()).orElseThrow(() -> noSuchTask(name));
  }

  private UsageException noSuchTask(String name) {
    String some =
        run.tasks().stream().limit(MOST_LISTED).map(Task::name).collect(Collectors.joining(", "));
    String more = run.tasks().size() > MOST_LISTED ? " and more" : "";
    return new UsageException(
        Diagnostic.quote(name) + " is not a task of the program, which has " + some + more);
  }
}
