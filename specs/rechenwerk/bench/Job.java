package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process to be timed from start to exit, with both its outputs going to a file. */
record Job(List<String> command, Map<String, String> environment, Path output) {
  static final int RUNS = 7;

  /** A call of the dist launcher, with a heap of 256 MB. */
  static Job ofLauncher(Path output, String... arguments) {
    List<String> command = new ArrayList<>(List.of("build/dist/bin/rechenwerk"));
    command.addAll(List.of(arguments));
    return new Job(command, Map.of("JAVA_OPTS", "-Xmx256m"), output);
  }

  /** The median seconds of each job. They take turns, so that a busy moment hits them alike. */
  static Map<Job, Double> time(List<Job> jobs) throws IOException, InterruptedException {
    return time(jobs, RUNS);
  }

  static Map<Job, Double> time(List<Job> jobs, int runs) throws IOException, InterruptedException {
    double[][] seconds = new double[jobs.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int index = 0; index < jobs.size(); index++) {
        seconds[index][run] = jobs.get(index).runOnce();
      }
    }
    Map<Job, Double> medians = new HashMap<>();
    for (int index = 0; index < jobs.size(); index++) {
      medians.put(jobs.get(index), median(seconds[index]));
    }
    return medians;
  }

  /** The number that it printed on a line of its own. */
  long result() throws IOException {
    return figure("(?m)^ *(\\d+)$");
  }

  /** The number in its output that the pattern's group matches. */
  long figure(String pattern) throws IOException {
    Matcher matcher = Pattern.compile(pattern).matcher(Files.readString(output));
    if (!matcher.find()) {
      throw new IOException(output + " has nothing like " + pattern);
    }
    return Long.parseLong(matcher.group(1).replace(",", ""));
  }

  /** The instructions that --time has reported. */
  long instructions() throws IOException {
    return figure("([\\d,]+) instructions");
  }

  static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }

  /** Runs it, and returns the seconds. */
  double runOnce() throws IOException, InterruptedException {
    Files.deleteIfExists(output);
    long start = System.nanoTime();
    if (start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed; see " + output);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process;
    try {
      process = builder.start();
    } catch (IOException missing) {
      throw new IOException("cannot start " + command.get(0) + "; is it installed?", missing);
    }
    process.getOutputStream().close();
    return process;
  }
}
