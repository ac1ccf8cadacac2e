package rechenwerk.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** {@code build.sh check-install}: runs the {@link InstallCheck}s on each JDK, and counts them. */
final class Installation {
  private static final String JDKS = "RECHENWERK_JDKS";

  private Installation() {}

  /** Runs the checks that are named, or all if none is. */
  static void check(List<String> names) throws IOException, InterruptedException {
    List<InstallCheck> checks = chosen(names);
    List<Path> jdks = jdks();
    if (checks.stream().anyMatch(InstallCheck::needsPackage)) {
      Dist.make();
    }
    int failed = 0;
    for (Path jdk : jdks) {
      failed += countFailures(checks, jdk);
    }
    System.out.println((checks.size() * jdks.size() - failed) + " passed, " + failed + " failed");
    if (failed > 0) {
      throw new Shell.Failure(1);
    }
  }

  private static int countFailures(List<InstallCheck> checks, Path jdk)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("rechenwerk-install").toRealPath();
    int failed = 0;
    for (InstallCheck check : checks) {
      System.out.println(check + " on " + jdk);
      try {
        check.perform(
            new Sandbox(scratch.resolve(check.toString()), jdk, scratch.resolve("cache")));
      } catch (Sandbox.Fault fault) {
        System.out.println("FAILED: " + fault.getMessage());
        failed++;
      }
    }
    if (failed == 0) {
      Shell.program("rm", "-rf", scratch.toString()).run();
    } else {
      System.out.println("The files are kept in " + scratch);
    }
    return failed;
  }

  private static List<InstallCheck> chosen(List<String> names) {
    List<InstallCheck> all = List.of(InstallCheck.values());
    for (String name : names) {
      if (all.stream().map(InstallCheck::toString).noneMatch(name::equals)) {
        throw refusal("there is no check '" + name + "'; take one of " + all);
      }
    }
    return all.stream()
        .filter(check -> names.isEmpty() || names.contains(check.toString()))
        .toList();
  }

  private static List<Path> jdks() {
    String setting = System.getenv().getOrDefault(JDKS, "");
    String folders = setting.isEmpty() ? System.getProperty("java.home") : setting;
    List<Path> jdks = Stream.of(folders.split(File.pathSeparator)).map(Path::of).toList();
    for (Path jdk : jdks) {
      if (!Files.isExecutable(jdk.resolve("bin/javac"))) {
        throw refusal("'" + jdk + "' has no bin/javac; set " + JDKS + " to the folders of JDKs");
      }
    }
    return jdks.stream().map(Path::toAbsolutePath).toList();
  }

  private static Shell.Failure refusal(String message) {
    System.err.println("check-install: " + message);
    return new Shell.Failure(2);
  }
}
