package rechenwerk.fuzz;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import rechenwerk.fuzz.Campaign.Trial;
import rechenwerk.fuzz.Judge.Fault;
import rechenwerk.fuzz.Judge.Verdict;

/**
 * {@code ./build.sh fuzz LANGUAGE COUNT SEED}. Unlike the spec it also watches the processor's
 * time, to find work that the budget does not see.
 */
public final class Fuzz {
  private static final Duration SLOW = Duration.ofSeconds(2);
  private static final Duration ENDLESS = Duration.ofSeconds(30);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private record Running(Trial trial, Duration start) {}

  private final Thread thread = Thread.currentThread();
  private final Findings findings;
  private volatile Running running;

  Fuzz(String language, long seed) {
    this.findings = new Findings(Findings.FOLDER, language, seed);
  }

  /** Exits 1 if there was a fault. */
  public static void main(String[] arguments) throws IOException {
    if (!String.join(" ", arguments).matches("\\w+ \\d{1,9} \\d{1,18}")) {
      refuse("Usage: ./build.sh fuzz LANGUAGE|all COUNT SEED");
    }
    Corpus corpus = Corpus.read();
    Set<String> languages = arguments[0].equals("all") ? corpus.languages() : Set.of(arguments[0]);
    if (!corpus.languages().containsAll(languages)) {
      refuse("The languages are " + String.join(", ", corpus.languages()));
    }
    long seed = Long.parseLong(arguments[2]);
    boolean sound = true;
    for (String language : languages) {
      Campaign campaign = new Campaign(corpus.seedsOf(language), seed);
      sound &= new Fuzz(language, seed).run(campaign, Integer.parseInt(arguments[1]));
    }
    System.exit(sound ? 0 : 1);
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.exit(2);
  }

  boolean run(Campaign campaign, int count) throws IOException {
    Timer watchdog = startWatchdog();
    while (findings.count() < count) {
      Trial trial = campaign.next();
      running = new Running(trial, processorTime());
      Verdict verdict = trial.verdict();
      Duration taken = processorTime().minus(running.start());
      boolean slow = taken.compareTo(SLOW) > 0 && !(verdict instanceof Fault);
      findings.add(trial, slow ? new Fault("work outside the budget", taken.toString()) : verdict);
    }
    watchdog.cancel();
    report();
    return findings.faults().isEmpty();
  }

  private Timer startWatchdog() {
    Timer timer = new Timer(true);
    TimerTask look =
        new TimerTask() {
          @Override
          public void run() {
            endIfHanging(running);
          }
        };
    timer.schedule(look, ENDLESS.toMillis(), SLOW.toMillis());
    return timer;
  }

  /** Java cannot stop a thread, so a hang ends the whole run. */
  private void endIfHanging(Running current) {
    if (processorTime().minus(current.start()).compareTo(ENDLESS) > 0) {
      try {
        String place = Arrays.toString(thread.getStackTrace()).replace(", ", "\n");
        findings.add(current.trial(), new Fault("a hang", place));
      } catch (IOException failure) {
        System.err.println("Cannot save the input that hangs: " + failure);
      }
      report();
      System.exit(1);
    }
  }

  private void report() {
    System.out.println(findings.summary());
    findings.faults().forEach(fault -> System.out.println("  " + fault));
  }

  private Duration processorTime() {
    return Duration.ofNanos(THREADS.getThreadCpuTime(thread.getId()));
  }
}
