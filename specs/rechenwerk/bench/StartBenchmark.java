package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Small examples from the launcher, beside a Java program that does nothing. */
final class StartBenchmark implements Benchmark {
  private static final int RUNS = 21;
  private static final int GOAL = 3;

  private final Path folder;

  StartBenchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "start";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    String tape = folder.resolve("small.ab").toString();
    List<Job> examples =
        List.of(
            example("stage2", "tooling/training/deck.s2"),
            example("syntab", "decode", "tooling/training/commands.syn", "COPY A 2 TO=/B/"),
            example("geasm", "--machine", "nova", "tooling/training/program.asm", "-o", tape),
            example("nova", "run", tape),
            example("ps440", "run", "tooling/training/program.ps440"),
            example("pearl", "run", "tooling/training/program.prl"));
    Job empty = emptyProgram();
    Map<Job, Double> seconds =
        Job.time(Stream.concat(Stream.of(empty), examples.stream()).toList(), RUNS);
    List<Target> targets = new ArrayList<>();
    for (Job job : examples) {
      String subject = "A small example of " + job.command().get(1) + " / an empty Java program";
      targets.add(
          new Target(subject, seconds.get(job), seconds.get(empty), Target.Bound.AT_MOST, GOAL));
    }
    return targets;
  }

  private Job example(String... arguments) {
    return Job.ofLauncher(folder.resolve("start-" + arguments[0] + ".out"), arguments);
  }

  private Job emptyProgram() throws IOException {
    Path source = folder.resolve("Empty.java");
    Files.writeString(source, "class Empty { public static void main(String[] arguments) {} }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Job(
        List.of(java, "-cp", folder.toString(), "Empty"), Map.of(), folder.resolve("empty.out"));
  }
}
