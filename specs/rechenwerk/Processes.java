package rechenwerk;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the real command line in a process of its own. */
public final class Processes {
  private static final long POLL_MILLISECONDS = 1;

  private Processes() {}

  /** Starts {@code rechenwerk} in a folder, from the classes that the specs run on. */
  public static Process start(Path folder, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djruby.compile.mode=OFF"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), "rechenwerk.cli.Rechenwerk"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Java would announce these on standard error.
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder.start();
  }

  /**
   * Runs a command, and kills it as soon as a file in {@code watched} appears or changes in size.
   */
  public static void killAtFirstWrite(Path folder, Path watched, String... arguments)
      throws IOException, InterruptedException {
    Map<String, Long> before = sizes(watched);
    Process process = start(folder, List.of(arguments));
    try {
      while (process.isAlive() && sizes(watched).equals(before)) {
        Thread.sleep(POLL_MILLISECONDS);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertNotEquals(before, sizes(watched), "the run has written nothing");
  }

  private static Map<String, Long> sizes(Path folder) {
    return Stream.of(folder.toFile().listFiles())
        .collect(Collectors.toMap(File::getName, File::length));
  }
}
