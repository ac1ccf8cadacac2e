package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Chapter 5 of the report in the plainest way: one instruction at a time, with flags for states and
 * a search for whatever is next. It shares no code with the process computer.
 */
final class KernelModel {
  static final int TASKS = 5;
  static final int SEMAPHORES = 2;

  private static final long TENTH = 100_000;
  private static final long NEVER = Long.MAX_VALUE;

  enum Verb {
    /** An instruction without effect here: a clause, or some computing. */
    PASS_TIME,
    ACTIVATE,
    ACTIVATE_REPEATEDLY,
    ACTIVATE_WHEN,
    SUSPEND,
    CONTINUE,
    CONTINUE_LATER,
    RESUME,
    TERMINATE,
    PREVENT,
    REQUEST,
    RELEASE,
    TRIGGER
  }

  /** One instruction, with a task or semaphore and a number of tenths. */
  record Step(Verb verb, int object, int tenths) {}

  private static final class Alarm {
    private long due = NEVER;
    private long setAt;
    private int repeats;
  }

  private static final class Job {
    private final Alarm start = new Alarm();
    private final Alarm wake = new Alarm();
    private boolean active;
    private boolean suspended;
    private int awaited = -1;
    private int next;
    private long activatedAt;
    private long requestedAt;
    private long listeningSince = NEVER;
  }

  private final List<List<Step>> code;
  private final int[] priorities;
  private final int[] counters = new int[SEMAPHORES];
  private final List<Job> jobs = Stream.generate(Job::new).limit(TASKS).toList();
  private final List<String> statements = new ArrayList<>();
  private long now;
  private long sequence;

  KernelModel(List<List<Step>> code, int[] priorities) {
    this.code = code;
    this.priorities = priorities;
  }

  /** The time and task of every statement, when task 0 is started. */
  List<String> run() {
    activate(jobs.get(0));
    while (true) {
      Optional<Alarm> alarm = nextAlarm();
      Optional<Job> runner =
          best(job -> job.active && !job.suspended && job.awaited < 0, job -> job.activatedAt);
      if (alarm.isPresent() && (alarm.get().due <= now || runner.isEmpty())) {
        ring(alarm.get());
      } else if (runner.isPresent()) {
        step(runner.get());
      } else {
        return statements;
      }
    }
  }

  private void step(Job job) {
    now += 2;
    int number = jobs.indexOf(job);
    if (job.next == code.get(number).size()) {
      terminate(job);
      return;
    }
    Step step = code.get(number).get(job.next++);
    if (step.verb() != Verb.PASS_TIME) {
      statements.add(now + " T" + number);
      perform(step, job, jobs.get(step.object()));
    }
  }

  private void perform(Step step, Job self, Job other) {
    switch (step.verb()) {
      case ACTIVATE -> activate(other);
      case ACTIVATE_REPEATEDLY -> {
        other.listeningSince = NEVER;
        set(other.start, now + step.tenths() * TENTH, 2);
      }
      case ACTIVATE_WHEN -> {
        other.start.due = NEVER;
        other.listeningSince = sequence++;
      }
      case SUSPEND -> other.suspended = other.active;
      case CONTINUE -> proceed(other);
      case CONTINUE_LATER -> set(other.wake, now + step.tenths() * TENTH, 0);
      case RESUME -> {
        self.suspended = true;
        set(self.wake, now + step.tenths() * TENTH, 0);
      }
      case TERMINATE -> terminate(other);
      case PREVENT -> {
        other.start.due = NEVER;
        other.wake.due = NEVER;
        other.listeningSince = NEVER;
      }
      case REQUEST -> request(self, step.object());
      case RELEASE ->
          best(job -> job.awaited == step.object(), job -> job.requestedAt)
              .ifPresentOrElse(job -> job.awaited = -1, () -> counters[step.object()]++);
      default ->
          jobs.stream()
              .filter(job -> job.listeningSince != NEVER)
              .sorted(Comparator.comparingLong(job -> job.listeningSince))
              .forEach(this::activate);
    }
  }

  private void activate(Job job) {
    if (!job.active) {
      job.active = true;
      job.next = 0;
      job.activatedAt = sequence++;
    }
  }

  private void proceed(Job job) {
    if (job.suspended) {
      job.suspended = false;
      job.wake.due = NEVER;
    }
  }

  private void terminate(Job job) {
    if (job.active) {
      job.active = false;
      job.suspended = false;
      job.awaited = -1;
      job.wake.due = NEVER;
    }
  }

  private void request(Job job, int semaphore) {
    if (counters[semaphore] > 0) {
      counters[semaphore]--;
    } else {
      job.awaited = semaphore;
      job.requestedAt = sequence++;
    }
  }

  private void set(Alarm alarm, long due, int repeats) {
    alarm.due = due;
    alarm.setAt = sequence++;
    alarm.repeats = repeats;
  }

  private void ring(Alarm alarm) {
    now = Math.max(now, alarm.due);
    set(alarm, alarm.repeats > 0 ? alarm.due + TENTH : NEVER, alarm.repeats - 1);
    jobs.stream().filter(job -> job.start == alarm).forEach(this::activate);
    jobs.stream().filter(job -> job.wake == alarm).forEach(this::proceed);
  }

  private Optional<Alarm> nextAlarm() {
    return jobs.stream()
        .flatMap(job -> Stream.of(job.start, job.wake))
        .filter(alarm -> alarm.due != NEVER)
        .min(
            Comparator.<Alarm>comparingLong(alarm -> alarm.due)
                .thenComparingLong(alarm -> alarm.setAt));
  }

  private Optional<Job> best(Predicate<Job> eligible, ToLongFunction<Job> since) {
    return jobs.stream()
        .filter(eligible)
        .min(
            Comparator.<Job>comparingInt(job -> priorities[jobs.indexOf(job)])
                .thenComparingLong(since));
  }
}
