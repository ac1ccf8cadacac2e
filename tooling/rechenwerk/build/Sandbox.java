package rechenwerk.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A user's shell in a temporary folder, with one JDK and with JBang's files and all caches to
 * itself. {@code $PROJECT} is this project. The home folder stays the real one, so that Maven and
 * JBang find the machine's own Maven settings.
 */
final class Sandbox {
  /** A step did not do what a user would expect. */
  static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String message) {
      super(message);
    }
  }

  /** Stands for an installed JBang. Without this folder on the PATH, build.sh finds a real one. */
  private static final String JBANG =
      """
      #!/bin/sh
      PATH=$PATH_WITHOUT_JBANG exec "$PROJECT/build.sh" jbang "$@"
      """;

  private final Path root;
  private final Path work;
  private final Map<String, String> environment = new HashMap<>();

  /** Sandboxes with the same folder of caches compile the project only once. */
  Sandbox(Path root, Path jdk, Path caches) throws IOException {
    this.root = root;
    this.work = Files.createDirectories(root.resolve("work"));
    Path jbang = root.resolve("jbang");
    environment.put("PROJECT", Path.of("").toAbsolutePath().toString());
    environment.put("JAVA_HOME", jdk.toString());
    environment.put("JBANG_DIR", jbang.toString());
    // With its bin on the PATH, JBang leaves the user's shell profiles alone.
    environment.put("PATH", jbang + "/bin:" + jdk + "/bin:" + System.getenv("PATH"));
    keepCachesIn(caches);
  }

  /** Puts a {@code jbang} on the PATH, whether the machine has one or only Maven. */
  void provideJbang() throws IOException {
    Path folder = Files.createDirectories(root.resolve("bin"));
    Files.writeString(folder.resolve("jbang"), JBANG).toFile().setExecutable(true);
    environment.put("PATH_WITHOUT_JBANG", environment.get("PATH"));
    environment.put("PATH", folder + ":" + environment.get("PATH"));
  }

  /** From now on, every library must be fetched and every class compiled. */
  void emptyCaches() {
    keepCachesIn(root.resolve("cache"));
    String repository = root.resolve("repository").toString();
    String mavenOptions = System.getenv().getOrDefault("MAVEN_OPTS", "");
    environment.put("MAVEN_OPTS", mavenOptions + " -Dmaven.repo.local=" + repository);
    environment.put("JBANG_REPO", repository);
  }

  /** Runs a command line, which must succeed without a warning, and returns its output. */
  String run(String line) throws IOException, InterruptedException {
    System.out.println("  $ " + line);
    Path output = root.resolve("output.txt");
    Path errors = root.resolve("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", line)
            .directory(work.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    int status = process.waitFor();
    if (status != 0) {
      throw new Fault("exit status " + status + "\n" + text(output) + text(errors));
    }
    if (text(errors).toLowerCase(Locale.ROOT).contains("warn")) {
      throw new Fault("a warning on standard error\n" + text(errors));
    }
    return text(output);
  }

  /** Runs a command line, whose output must contain a text. */
  void expect(String line, String wanted) throws IOException, InterruptedException {
    String output = run(line);
    if (!output.contains(wanted)) {
      throw new Fault("the output lacks '" + wanted + "'\n" + output);
    }
  }

  void write(String name, String text) throws IOException {
    Files.writeString(work.resolve(name), text);
  }

  private void keepCachesIn(Path folder) {
    environment.put("JBANG_CACHE_DIR", folder.resolve("jbang").toString());
    environment.put("XDG_CACHE_HOME", folder.toString());
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
