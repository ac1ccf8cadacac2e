package rechenwerk.process;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import rechenwerk.core.Meter;

/** Carries out the schedules, as time passes and interrupts come. */
final class Agenda {
  private final Kernel kernel;
  private final Time time;
  private final Meter meter;
  private final List<Observer> observers;
  private final NavigableSet<Plan> timers = new TreeSet<>(Plan.BY_TIME);
  private long nextTime = Time.NEVER;

  Agenda(Kernel kernel, Time time, Meter meter, List<Observer> observers) {
    this.kernel = kernel;
    this.time = time;
    this.meter = meter;
    this.observers = observers;
  }

  /** When the next plan is due, or {@link Time#NEVER}. */
  long nextTime() {
    return nextTime;
  }

  void schedule(Plan plan, Schedule schedule, int priority, boolean usefulNow) {
    cancel(plan);
    plan.follow(schedule, priority);
    if (schedule.when().isPresent()) {
      schedule.when().get().listeners().add(plan);
    } else {
      begin(plan, usefulNow);
    }
  }

  void cancel(Plan plan) {
    if (plan.schedule().isPresent()) {
      plan.interrupt().ifPresent(interrupt -> interrupt.listeners().remove(plan));
      setDue(plan, Time.NEVER);
      plan.forget();
    }
  }

  /** An interrupt that comes while it is disabled is lost (4-5.1). */
  void raise(Interrupt interrupt) {
    interrupt.noteRaised();
    observers.forEach(observer -> observer.interrupted(interrupt));
    if (interrupt.isEnabled()) {
      meter.spend(interrupt.listeners().size());
      List.copyOf(interrupt.listeners()).forEach(plan -> begin(plan, true));
    }
  }

  /** Carries out the plan that is due next. It costs a step even if it has no effect. */
  void fireNext() {
    meter.spend(1);
    fire(timers.first());
  }

  private void begin(Plan plan, boolean usefulNow) {
    Schedule schedule = plan.schedule().orElseThrow();
    long first = schedule.first(time.now(), usefulNow);
    plan.setLast(schedule.last(time.now(), first));
    advance(plan, first);
    if (plan.due() <= time.now()) {
      fire(plan);
    }
  }

  private void fire(Plan plan) {
    if (!plan.wouldAct()) {
      observers.forEach(observer -> observer.lost(plan));
    }
    if (plan.purpose() == Plan.Purpose.CONTINUATION) {
      cancel(plan);
      kernel.proceed(plan.task());
      return;
    }
    long period = plan.schedule().orElseThrow().period();
    kernel.activate(plan.task(), plan.priority());
    advance(plan, period > 0 ? plan.due() + period : Time.NEVER);
  }

  /** A start that waits for an interrupt stays planned when its round is over. */
  private void advance(Plan plan, long due) {
    if (due <= plan.last()) {
      setDue(plan, due);
    } else if (plan.interrupt().isPresent()) {
      setDue(plan, Time.NEVER);
    } else {
      cancel(plan);
    }
  }

  private void setDue(Plan plan, long due) {
    if (plan.due() != Time.NEVER) {
      timers.remove(plan);
    }
    kernel.setDue(plan, due);
    if (due != Time.NEVER) {
      timers.add(plan);
    }
    nextTime = timers.isEmpty() ? Time.NEVER : timers.first().due();
  }
}
