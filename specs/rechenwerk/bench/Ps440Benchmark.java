package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The same sieve in PS440 and on SIMH's Nova, and a long program beside a short one. */
final class Ps440Benchmark implements Benchmark {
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
    Job sieve = ps440("sieve", FRAME + SIEVE);
    NovaSieve.Race race = NovaSieve.race(sieve, folder);
    double realSeconds = sieve.figure("([\\d,]+) microseconds") / 1e6;
    double factor = realSeconds / race.seconds();
    return race.target(
        String.format(Locale.ROOT, "A sieve, %.0f times as fast as on a TR 440", factor));
  }

  private Target tenfold() throws IOException, InterruptedException {
    Job small = ps440("short", longProgram(2_000));
    Job large = ps440("long", longProgram(20_000));
    Map<Job, Double> seconds = Job.time(List.of(small, large));
    if (large.result() != 10 * small.result() || small.result() == 0) {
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
}
