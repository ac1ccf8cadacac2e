//JAVA 17+
//SOURCES *.java ../../../lib/rechenwerk/cli/Rechenwerk.java
//MAIN rechenwerk.bench.Benchmarks

package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code ./build.sh bench [TOOL]}: each target as a ratio within one run of the launcher. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Prints each figure as met or missed. It exits 1 only if one cannot be measured. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("build/bench"));
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d cores; whole processes, median of %d alternating runs%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Job.RUNS);
    String filter = arguments.length == 0 ? "" : arguments[0];
    try {
      for (Benchmark benchmark : all(folder)) {
        if (benchmark.tool().contains(filter)) {
          benchmark.measure().forEach(target -> System.out.println(target.describe()));
        }
      }
    } catch (IOException failure) {
      System.err.println("bench: " + failure.getMessage());
      System.exit(1);
    }
  }

  private static List<Benchmark> all(Path folder) {
    return List.of(
        new StartBenchmark(folder),
        new Stage2Benchmark(folder),
        new Ps440Benchmark(folder),
        new GeasmBenchmark(folder),
        new PearlBenchmark(folder),
        new CodegenBenchmark(folder),
        new SyntabBenchmark(),
        new BrowserBenchmark(folder),
        new BookBenchmark(folder),
        new NovaBenchmark(folder));
  }
}
