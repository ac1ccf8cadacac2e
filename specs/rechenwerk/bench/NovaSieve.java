package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The peer of our emulators: SIMH's Nova, finding the primes below 8,192, 1,500 times over. */
final class NovaSieve {
  private static final int PRIMES_BELOW_8192 = 1028;
  private static final double INSTRUCTIONS_COMPARED = 1e8;

  /** Cells 40 to 45 hold the table's start and end, the rounds, the count, 1 and 2. */
  private static final String SCRIPT =
      """
      deposit 40 10000
      deposit 41 30000
      deposit 42 2734
      deposit 44 1
      deposit 45 2
      deposit 100 LDA 2,40
      deposit 101 LDA 1,41
      deposit 102 SUB 0,0
      deposit 103 STA 0,43
      deposit 104 STA 0,0,2
      deposit 105 INC 2,2
      deposit 106 SUBZ# 1,2,SNC
      deposit 107 JMP 104
      deposit 110 LDA 3,45
      deposit 111 LDA 2,40
      deposit 112 ADD 3,2
      deposit 113 SUBZ# 1,2,SZC
      deposit 114 JMP 131
      deposit 115 LDA 0,0,2
      deposit 116 MOV# 0,0,SZR
      deposit 117 JMP 127
      deposit 120 ISZ 43
      deposit 121 LDA 0,44
      deposit 122 ADD 3,2
      deposit 123 SUBZ# 1,2,SZC
      deposit 124 JMP 127
      deposit 125 STA 0,0,2
      deposit 126 JMP 122
      deposit 127 INC 3,3
      deposit 130 JMP 111
      deposit 131 DSZ 42
      deposit 132 JMP 100
      deposit 133 HALT
      go 100
      examine -d 43
      show time
      quit
      """;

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
    Path script = Files.writeString(folder.resolve("sieve.simh"), SCRIPT);
    Job nova = new Job(List.of("dgnova", script.toString()), Map.of(), folder.resolve("nova.out"));
    Map<Job, Double> seconds = Job.time(List.of(nova, sieve));
    if (nova.figure("43:\\s*(\\d+)") != PRIMES_BELOW_8192 || sieve.result() != PRIMES_BELOW_8192) {
      throw new IOException("a sieve has miscounted the primes; see " + folder);
    }
    return new Race(
        seconds.get(sieve),
        seconds.get(nova) / nova.figure("Time:\\s*(\\d+)"),
        seconds.get(sieve) / sieve.instructions());
  }
}
