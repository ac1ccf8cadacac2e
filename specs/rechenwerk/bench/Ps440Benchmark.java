package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The same sieve in PS440 and on SIMH's Nova, and a long program beside a short one. */
final class Ps440Benchmark implements Benchmark {
  private static final int PRIMES_BELOW_8192 = 1028;
  private static final String FRAME =
      """
      SEGMENT BENCH; SPEC IOC PROCSFB IOC0; SPEC IOC PROC IOC10, IOC12;
      RECORD 8 INDEX DUMMY; */START ANF/*; ANF: RA := 0; CALLSFB IOC0;
      """;
  private static final String SIEVE =
      """
      RECORD 16384 FULL STRUCK; INDEX N, MULTIPLE; FULL COUNT;
      FROM 1 TO 1500 DO BEGIN
        FOR N BY 2 TO 16382 DO STRUCK[N] := 0;
        COUNT := 0;
        FOR N FROM 4 BY 2 TO 16382 DO
          IF STRUCK[N] = 0 THEN
            COUNT +:= 1; MULTIPLE := N; MULTIPLE +:= N;
            WHILE MULTIPLE <= 16382 DO BEGIN STRUCK[MULTIPLE] := 1; MULTIPLE +:= N END
          FI
      END;
      RA := COUNT; CALL IOC10; CALL IOC12 FINIS
      """;

  /** Cells 40 to 45 hold the table's start and end, the rounds, the count, 1 and 2. */
  private static final String NOVA_SIEVE =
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

  private final Path folder;

  Ps440Benchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "ps440";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    return List.of(besideSimh(), tenfold());
  }

  private Target besideSimh() throws IOException, InterruptedException {
    Path script = Files.writeString(folder.resolve("sieve.simh"), NOVA_SIEVE);
    Job nova = new Job(List.of("dgnova", script.toString()), Map.of(), folder.resolve("nova.out"));
    Job sieve = ps440("sieve", FRAME + SIEVE);
    Map<Job, Double> seconds = Job.time(List.of(nova, sieve));
    if (figure(nova, "43:\\s*(\\d+)") != PRIMES_BELOW_8192 || result(sieve) != PRIMES_BELOW_8192) {
      throw new IOException("a sieve has miscounted the primes; see " + folder);
    }
    double realSeconds = figure(sieve, "([\\d,]+) microseconds") / 1e6;
    String subject =
        String.format(
            Locale.ROOT,
            "A sieve, %.0f times as fast as on a TR 440; 100 million instructions, SIMH / ours",
            realSeconds / seconds.get(sieve));
    return new Target(
        subject,
        seconds.get(nova) * 1e8 / figure(nova, "Time:\\s*(\\d+)"),
        seconds.get(sieve) * 1e8 / figure(sieve, "([\\d,]+) instructions"),
        Target.Bound.AT_LEAST,
        0.3);
  }

  private Target tenfold() throws IOException, InterruptedException {
    Job small = ps440("short", longProgram(2_000));
    Job large = ps440("long", longProgram(20_000));
    Map<Job, Double> seconds = Job.time(List.of(small, large));
    if (result(large) != 10 * result(small) || result(small) == 0) {
      throw new IOException("ten times the lines did not give ten times the sum; see " + folder);
    }
    String subject = "Compiling, linking and running 20,000 lines / 2,000";
    return new Target(subject, seconds.get(large), seconds.get(small), Target.Bound.AT_MOST, 11);
  }

  /** Procedures of ten lines, each with its own variables and each called once. */
  private static String longProgram(int lines) {
    String piece =
        """
        RECORD 4 FULL A# PRESET (1, 2); SHORT S#;
        PROC P# IS
        BEGIN S# := 0;
          FOR I BY 2 TO 2 DO
            IF A#[I] > 0 AND TK 1 A#[I] THEN S# +:= A#[I] * 2
            ELSE S# := -1
            FI;
          SUM +:= S#
        END;
        P#;
        """;
    StringBuilder text = new StringBuilder(FRAME).append("FULL SUM := 0; INDEX I;\n");
    for (int count = 0; count < lines / 10; count++) {
      text.append(piece.replace("#", Integer.toString(count)));
    }
    return text.append("RA := SUM; CALL IOC10; CALL IOC12 FINIS\n").toString();
  }

  private Job ps440(String name, String program) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".ps440"), program);
    return Job.ofLauncher(folder.resolve(name + ".out"), "ps440", "run", file.toString(), "--time");
  }

  private static long result(Job job) throws IOException {
    return figure(job, "(?m)^ *(\\d+)$");
  }

  private static long figure(Job job, String pattern) throws IOException {
    Matcher matcher = Pattern.compile(pattern).matcher(Files.readString(job.output()));
    if (!matcher.find()) {
      throw new IOException(job.output() + " has nothing like " + pattern);
    }
    return Long.parseLong(matcher.group(1).replace(",", ""));
  }
}
