package rechenwerk.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The formatter and Checkstyle on all Java, and the compiler's warnings on the product. */
final class Lint {
  private static final List<String> PRODUCT = List.of("lib", "emulators");
  private static final List<String> ALL =
      List.of("lib", "emulators", "specs", "tooling", "examples");
  private static final List<String> COMPILER_PACKAGES =
      List.of("api", "code", "file", "parser", "tree", "util");

  private Lint() {}

  static void check() throws IOException, InterruptedException {
    try {
      runFormatter("--dry-run", "--set-exit-if-changed");
    } catch (Shell.Failure failure) {
      System.err.println("lint: run ./build.sh format for the files above");
      throw failure;
    }
    Shell.jdk("java", Shell.QUICK_START, "-cp", Shell.libraries("Checkstyle"))
        .with(List.of("com.puppycrawl.tools.checkstyle.Main", "-c", "tooling/checkstyle.xml"))
        .with(javaFiles(ALL))
        .output();
    Shell.jdk("javac", "-Xlint:all", "-Werror", "--release", "17", "-encoding", "UTF-8")
        .with(
            List.of(
                "-J" + Shell.QUICK_START,
                "-proc:none",
                "-d",
                "build/lint",
                "-cp",
                Shell.libraries("Product")))
        .with(javaFiles(PRODUCT))
        .run();
    System.out.println("lint: no findings in " + javaFiles(ALL).size() + " files");
  }

  static void format() throws IOException, InterruptedException {
    runFormatter("--replace");
  }

  /** The formatter would put a blank into each JBang directive, so it starts below them. */
  private static void runFormatter(String... mode) throws IOException, InterruptedException {
    String libraries = Shell.libraries("Formatter");
    List<String> plain = new ArrayList<>();
    for (String file : javaFiles(ALL)) {
      List<String> lines = Files.readAllLines(Path.of(file));
      long directives = lines.stream().takeWhile(line -> line.matches("//[A-Z].*")).count();
      if (directives == 0) {
        plain.add(file);
      } else {
        String range = (directives + 3) + ":" + lines.size();
        formatter(libraries, mode).with(List.of("--lines", range, file)).run();
      }
    }
    formatter(libraries, mode).with(plain).run();
  }

  private static Shell formatter(String libraries, String... mode) {
    List<String> exports =
        COMPILER_PACKAGES.stream()
            .map(name -> "--add-exports=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED")
            .toList();
    return Shell.jdk("java", Shell.QUICK_START)
        .with(exports)
        .with(List.of("-cp", libraries, "com.google.googlejavaformat.java.Main"))
        .with(List.of(mode));
  }

  private static List<String> javaFiles(List<String> folders) throws IOException {
    List<String> files = new ArrayList<>();
    for (Path folder : folders.stream().map(Path::of).filter(Files::isDirectory).toList()) {
      try (Stream<Path> walk = Files.walk(folder)) {
        walk.map(Path::toString)
            .filter(name -> name.endsWith(".java"))
            .sorted()
            .forEach(files::add);
      }
    }
    return files;
  }
}
