package rechenwerk.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A million and ten million calls beside GNU m4, and beside each other. The ratio to m4 depends on
 * how much text a call makes, so there are two macros. STAGE 2 matches their lines again, as m4
 * does.
 */
final class Stage2Benchmark implements Benchmark {
  private static final int CALLS = 1_000_000;

  /** One macro in both languages. In the body, %1 to %3 are the parameters. */
  private record Workload(String name, String template, String body) {
    String stage2Definitions() {
      return "$?$!0 (+-*/)\n" + template + "\n" + body.replaceAll("%(\\d)", "!$10") + "$$\n";
    }

    String m4Definitions() {
      return "define(`SUM',`" + body.stripTrailing().replace('%', '$') + "')dnl\n";
    }

    String stage2Call() {
      return template.replaceFirst("\\?", "A#").replaceFirst("\\?", "B#").replaceFirst("\\?", "C#");
    }
  }

  /** A number of calls, how often it is timed, and how many times as fast as m4 it should be. */
  private record Scale(String name, int calls, int runs, int goal) {}

  private static final Scale MILLION = new Scale("A million", CALLS, Job.RUNS, 3);
  private static final Scale TEN_MILLION = new Scale("Ten million", 10 * CALLS, 3, 6);

  private static final String M4_CALL = "SUM(A#,B#,C#)";

  /** The smallest useful macro: the addition of the report's section 2.3.1.3. */
  private static final Workload ADDITION =
      new Workload("addition", "?=?+?", "FETCH %2\nADD %3\nSTORE %1\n");

  /** The same as a code generator would write it, in columns and with a comment and a check. */
  private static final Workload ASSEMBLY =
      new Workload(
          "assembly",
          "SUM(?,?,?)",
          """
          * %1 := %2 + %3
                  LDA,D,@,%2;
                  ADA,D,@,%3;
                  BOV,OVERFLOW;
                  STA,D,@,%1;
          """);

  private final Path folder;

  Stage2Benchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "stage2";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    return List.of(
        besideM4(ASSEMBLY, MILLION),
        besideM4(ADDITION, MILLION),
        besideM4(ASSEMBLY, TEN_MILLION),
        besideM4(ADDITION, TEN_MILLION),
        tenfold(ADDITION));
  }

  private Target besideM4(Workload workload, Scale scale) throws IOException, InterruptedException {
    Path input = write(workload.name() + ".m4", workload.m4Definitions(), M4_CALL, scale.calls());
    Job m4 = new Job(List.of("m4", input.toString()), Map.of(), folder.resolve("m4.out"));
    Job stage2 = stage2(workload, scale.calls());

    Map<Job, Double> seconds = Job.time(List.of(m4, stage2), scale.runs());
    if (Files.mismatch(m4.output(), stage2.output()) >= 0) {
      throw new IOException("STAGE 2 and m4 differ in their output; see " + folder);
    }
    Files.delete(m4.output());
    Files.delete(stage2.output());
    String subject = scale.name() + " calls of '" + workload.name() + "', m4 / STAGE 2";
    return new Target(
        subject, seconds.get(m4), seconds.get(stage2), Target.Bound.AT_LEAST, scale.goal());
  }

  private Target tenfold(Workload workload) throws IOException, InterruptedException {
    Job small = stage2(workload, CALLS);
    Job large = stage2(workload, 10 * CALLS);

    Map<Job, Double> seconds = Job.time(List.of(small, large));
    if (Files.size(large.output()) != 10 * Files.size(small.output())) {
      throw new IOException("ten times the input did not give ten times the output; see " + folder);
    }
    Files.delete(large.output());
    String subject = "Ten million calls / a million, in a 256 MB heap";
    return new Target(subject, seconds.get(large), seconds.get(small), Target.Bound.AT_MOST, 11);
  }

  private Job stage2(Workload workload, int calls) throws IOException {
    String name = workload.name() + "-" + calls;
    Path deck = write(name + ".s2", workload.stage2Definitions(), workload.stage2Call(), calls);
    return Job.ofLauncher(folder.resolve(name + ".out"), "stage2", deck.toString());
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
