package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The same sieve in PEARL and on SIMH's Nova, and a day of many tasks beside one of few. */
final class PearlBenchmark implements Benchmark {
  private static final int SECONDS_OF_A_DAY = 86_400;

  private static final String MODULE =
      """
      MODULE BENCH;
      SYSTEM;
        ZD -> LP: ;
      PROBLEM;
      DECLARE LP VAL DEVICE GLOBAL;
      %s
      MODEND;
      """;

  private static final String SIEVE =
      """
      MAIN: TASK
        DECLARE STRUCK(8191) FIXED, (N, M, COUNT) FIXED;
        TO 1500 REPEAT
          FOR N TO 8191 REPEAT STRUCK(N) = 0; END;
          COUNT = 0;
          FOR N FROM 2 TO 8191 REPEAT
            IF STRUCK(N) EQ 0 THEN
              COUNT = COUNT + 1;
              FOR M FROM N + N BY N TO 8191 REPEAT STRUCK(M) = 1; END;
            FI;
          END;
        END;
        PUT LP EDIT (COUNT) (F(8), SKIP);
      END;
      """;

  private final Path folder;

  PearlBenchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "pearl";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    return List.of(NovaSieve.race(pearl("sieve", SIEVE), folder).target("A sieve"), tenfold());
  }

  private Target tenfold() throws IOException, InterruptedException {
    Job few = pearl("few", day(10));
    Job many = pearl("many", day(100));
    Map<Job, Double> seconds = Job.time(List.of(few, many));
    if (few.result() != SECONDS_OF_A_DAY || many.result() != SECONDS_OF_A_DAY) {
      throw new IOException("the tasks did not run once in each second; see " + folder);
    }
    String subject = "A day of tasks that each run once a second, 100 / 10";
    return new Target(subject, seconds.get(many), seconds.get(few), Target.Bound.AT_MOST, 12);
  }

  /** Each task counts its runs, and at the end MAIN prints the smallest count. */
  private static String day(int tasks) {
    String main =
        """
        DECLARE RUNS(%d) FIXED;
        MAIN: TASK PRIORITY 0
          DECLARE (I, LEAST) FIXED;
          %s
          AFTER 24 HRS RESUME;
          LEAST = RUNS(1);
          FOR I TO %1$d REPEAT IF RUNS(I) LT LEAST THEN LEAST = RUNS(I); FI; END;
          PUT LP EDIT (LEAST) (F(8), SKIP);
        END;
        """;
    String start = "ALL 1 SEC DURING 23 HRS 59 MIN 59 SEC ACTIVATE T#;\n";
    String task = "T#: TASK PRIORITY # RUNS(#) = RUNS(#) + 1; END;\n";
    return String.format(Locale.ROOT, main, tasks, numbered(start, tasks)) + numbered(task, tasks);
  }

  private static String numbered(String piece, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> piece.replace("#", Integer.toString(number)))
        .collect(Collectors.joining());
  }

  private Job pearl(String name, String problem) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".prl"), MODULE.formatted(problem));
    return Job.ofLauncher(folder.resolve(name + ".out"), "pearl", "run", file.toString(), "--time");
  }
}
