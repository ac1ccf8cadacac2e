package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The peer of our emulators: SIMH's Nova, finding the primes below 8,192, 1,500 times over. */
final class NovaSieve {
  private static final int PRIMES_BELOW_8192 = 1028;
  private static final int ROUNDS = 1_500;
  private static final double INSTRUCTIONS_COMPARED = 1e8;

  /** The time of our sieve, and the seconds for each instruction of both. */
  record Race(double seconds, double novaPace, double ourPace) {
    Target target(String subject) {
      return new Target(
          subject + "; 100 million instructions, SIMH / ours",
          novaPace * INSTRUCTIONS_COMPARED,
          ourPace * INSTRUCTIONS_COMPARED,
          Target.Bound.AT_LEAST,
          0.3);
    }
  }

  private NovaSieve() {}

  /** Times the Nova in turns with a sieve that prints its count and runs with --time. */
  static Race race(Job sieve, Path folder) throws IOException, InterruptedException {
    Job nova = NovaBenchmark.simh(NovaBenchmark.assemble("sieve", folder), ROUNDS);
    Map<Job, Double> seconds = Job.time(List.of(nova, sieve));
    if (NovaBenchmark.resultOf(nova) != PRIMES_BELOW_8192 || sieve.result() != PRIMES_BELOW_8192) {
      throw new IOException("a sieve has miscounted the primes; see " + folder);
    }
    return new Race(
        seconds.get(sieve),
        seconds.get(nova) / nova.figure("Time:\\s*(\\d+)"),
        seconds.get(sieve) / sieve.instructions());
  }
}
