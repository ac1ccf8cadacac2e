package rechenwerk.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The addition macro of the report's section 2.3.1.3, called a million times, beside GNU m4. */
final class Stage2Benchmark {
  private static final int CALLS = 1_000_000;

  /** Its lines are matched again, as m4 scans the text of a macro again. */
  private static final String STAGE2_MACRO =
      """
      $!$!0 (+-*/)
      !=!+!$
      FETCH !20$
      ADD !30$
      STORE !10$
      $$
      """;

  private static final String M4_MACRO =
      """
      define(`SUM',`FETCH $2
      ADD $3
      STORE $1')dnl
      """;

  private final Path folder;

  Stage2Benchmark(Path folder) {
    this.folder = folder;
  }

  List<Target> measure() throws IOException, InterruptedException {
    Path m4Input = write("calls.m4", M4_MACRO, "SUM(A#,B#,C#)", CALLS);
    Job m4 = new Job(List.of("m4", m4Input.toString()), Map.of(), folder.resolve("m4.out"));
    Job million = stage2("million", CALLS);
    Job tenMillion = stage2("ten-million", 10 * CALLS);

    Map<Job, Double> seconds = Job.time(List.of(m4, million, tenMillion));
    if (Files.mismatch(m4.output(), million.output()) >= 0) {
      throw new IOException("STAGE 2 and m4 differ in their output; see " + folder);
    }
    if (Files.size(tenMillion.output()) != 10 * Files.size(million.output())) {
      throw new IOException("ten times the input did not give ten times the output; see " + folder);
    }
    Files.delete(tenMillion.output());
    return List.of(
        new Target(
            "A million calls, m4 / STAGE 2",
            seconds.get(m4),
            seconds.get(million),
            Target.Bound.AT_LEAST,
            3),
        new Target(
            "Ten million calls / a million, in a 256 MB heap",
            seconds.get(tenMillion),
            seconds.get(million),
            Target.Bound.AT_MOST,
            11));
  }

  private Job stage2(String name, int calls) throws IOException {
    Path deck = write(name + ".s2", STAGE2_MACRO, "A#=B#+C#$", calls);
    return new Job(
        List.of("build/dist/bin/rechenwerk", "stage2", deck.toString()),
        Map.of("JAVA_OPTS", "-Xmx256m"),
        folder.resolve(name + ".out"));
  }

  /** Writes the definitions and then the calls, with a changing number in place of each #. */
  private Path write(String name, String definitions, String call, int calls) throws IOException {
    Path file = folder.resolve(name);
    try (BufferedWriter writer = Files.newBufferedWriter(file)) {
      writer.write(definitions);
      for (int index = 0; index < calls; index++) {
        writer.write(call.replace("#", Integer.toString(index % 1_000)));
        writer.write('\n');
      }
    }
    return file;
  }
}
