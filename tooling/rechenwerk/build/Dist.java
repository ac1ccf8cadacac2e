package rechenwerk.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the package that runs anywhere with a JDK alone. */
final class Dist {
  private static final Path HOME = Path.of("build/dist");
  private static final Path JAR = HOME.resolve("lib/rechenwerk.jar");
  private static final Path LAUNCHER = HOME.resolve("bin/rechenwerk");
  private static final String ONLY_FOR_TEAVM = "(teavm|hppc|rhino)-.*\\.jar";

  /** Runs that load the classes of typical ones. */
  private static final List<String> TRAINING =
      List.of(
          "stage2 tooling/training/deck.s2",
          "ps440 run tooling/training/program.ps440",
          "geasm --machine nova tooling/training/program.asm -o build/training.ab",
          "nova run build/training.ab",
          "syntab decode tooling/training/commands.syn COPY,A,2,TO=/B/",
          "pearl run tooling/training/program.prl");

  private Dist() {}

  static void make() throws IOException, InterruptedException {
    Shell.program("rm", "-rf", HOME.toString()).run();
    Files.createDirectories(JAR.getParent());
    Files.createDirectories(LAUNCHER.getParent());
    Shell.jbang("--quiet", "export", "portable", "--output", JAR.toString(), "rechenwerk").run();
    addBrowserToolchain();
    Shell.jbang("--quiet", "tooling/rechenwerk/prelink/Prelinker.java", JAR.toString()).run();
    Files.copy(Path.of("tooling/launcher.sh"), LAUNCHER);
    Files.setPosixFilePermissions(LAUNCHER, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.copy(Path.of("README.md"), HOME.resolve("README.md"));
    Shell.program("cp", "-R", "docs", HOME.toString()).run();
    Completions.write(LAUNCHER, HOME.resolve("share"));

    // The class archive fits one JDK and one place only, so it stays out of the package.
    pack();
    archiveClasses();
    System.out.println("The launcher is " + LAUNCHER);
  }

  /** With the languages compiled for the browser already, the package needs no TeaVM. */
  private static void addBrowserToolchain() throws IOException, InterruptedException {
    String folder = "build/browser";
    Shell.jdk("java", "-cp", JAR.toString(), "rechenwerk.live.BrowserToolchain", folder).run();
    Shell.jdk("jar", "--update", "--file", JAR.toString(), "-C", folder, "rechenwerk").run();
    try (Stream<Path> libraries = Files.walk(JAR.getParent())) {
      for (Path library : libraries.toList()) {
        if (library.getFileName().toString().matches(ONLY_FOR_TEAVM)) {
          Files.delete(library);
        }
      }
    }
  }

  private static void pack() throws IOException, InterruptedException {
    String name = Shell.program(LAUNCHER.toString(), "--version").output().replace(' ', '-');
    Path folder = Files.move(HOME, HOME.resolveSibling(name));
    try {
      Shell.program("tar", "-czf", folder + ".tar.gz", "-C", "build", name).run();
    } finally {
      Files.move(folder, HOME);
    }
    System.out.println("The package is " + folder + ".tar.gz");
  }

  private static void archiveClasses() throws IOException, InterruptedException {
    List<String> classPath = List.of("-cp", JAR.toAbsolutePath().toString());
    Path list = Path.of("build/classes.list");
    List<String> classes = new ArrayList<>();
    Set<String> known = new HashSet<>();
    for (String run : TRAINING) {
      Shell.jdk("java", "-XX:DumpLoadedClassList=" + list)
          .with(classPath)
          .with(List.of(("rechenwerk.cli.Rechenwerk " + run).split(" ")))
          .output();
      for (String line : Files.readAllLines(list)) {
        // Newer JDKs number the classes of each list, and the numbers would clash.
        String entry = line.replaceFirst(" id: .*", "");
        // Two lambdas can have the same line, and each needs its own.
        if (known.add(entry) || entry.startsWith("@lambda-proxy")) {
          classes.add(entry);
        }
      }
    }
    Files.write(list, classes);
    Shell.jdk("java", "-Xshare:dump", "-XX:+UseSerialGC", "-Xlog:disable")
        .with(List.of("-XX:SharedClassListFile=" + list))
        .with(List.of("-XX:SharedArchiveFile=" + JAR.resolveSibling("rechenwerk.jsa")))
        .with(classPath)
        .output();
  }
}
