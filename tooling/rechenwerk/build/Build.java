//JAVA 17+
//SOURCES *.java
//COMPILE_OPTIONS -encoding UTF-8

package rechenwerk.build;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Picks the command of {@code build.sh}. */
public final class Build {
  private static final String USAGE =
      """
      Usage: ./build.sh [COMMAND]

        (none)         Run every cell, check it, and render the book to build/site/index.html
        test [FILTER]  Run all specs and approvals, or those with FILTER in their name
        lint           Check formatting, Checkstyle's rules and the compiler's warnings
        format         Format all Java files
        dist           Make build/dist/bin/rechenwerk, and the same as an archive
        bench [TOOL]   Run the benchmarks, each beside its peer or baseline
        fuzz LANGUAGE COUNT SEED
                       Run COUNT damaged inputs of a language, or of all; save faults in build/fuzz
        check-install [CHECK...]
                       Try each way to install, or those named, in a temporary folder
        jbang ARGS     Run JBang itself
      """;

  /** Makes the hints of the book engine name a command that works without JBang on the PATH. */
  private static final String COMMAND_HINT = "-Drechenwerk.command=./build.sh jbang";

  private static final Map<String, Integer> MOST_OPERANDS =
      Map.of("test", 1, "bench", 1, "fuzz", 3, "check-install", InstallCheck.values().length);

  private Build() {}

  /** Runs a command, and exits with the status of the first step that fails. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try {
      run(List.of(arguments));
    } catch (Shell.Failure failure) {
      System.exit(failure.status());
    }
  }

  private static void run(List<String> arguments) throws IOException, InterruptedException {
    String command = arguments.isEmpty() ? "" : arguments.get(0);
    if (arguments.size() > 1 + MOST_OPERANDS.getOrDefault(command, 0)) {
      throw wrongUsage();
    }
    switch (command) {
      case "" -> Shell.jbang(COMMAND_HINT, "book", "build").run();
      case "test" -> test(arguments.subList(1, arguments.size()));
      case "lint" -> Lint.check();
      case "format" -> Lint.format();
      case "dist" -> Dist.make();
      case "bench" -> {
        Dist.make();
        Shell.jbang("specs/rechenwerk/bench/Benchmarks.java")
            .with(arguments.subList(1, arguments.size()))
            .run();
      }
      case "fuzz" -> fuzz(arguments.subList(1, arguments.size()));
      case "check-install" -> Installation.check(arguments.subList(1, arguments.size()));
      case "help", "--help", "-h" -> System.out.print(USAGE);
      default -> throw wrongUsage();
    }
  }

  private static void test(List<String> filter) throws IOException, InterruptedException {
    // Few specs run long enough to repay the optimising compiler.
    Shell.jbang("run", "-R=" + Shell.QUICK_START, COMMAND_HINT, "specs/rechenwerk/Specs.java")
        .with(filter)
        // ApprovalTests would otherwise fetch helper scripts from the web.
        .setting("APPROVALTESTS_DISABLE_SCRIPT_DOWNLOADS", "1")
        .run();
  }

  /**
   * The fuzzer is another main class of the specs. A fault needs its frames however often it comes.
   */
  private static void fuzz(List<String> operands) throws IOException, InterruptedException {
    Shell.jbang(
            "run",
            "--main=rechenwerk.fuzz.Fuzz",
            "-R=-Xmx512m",
            // Reading the book would otherwise keep the optimising compiler from the languages.
            "-R=-XX:+UnlockDiagnosticVMOptions",
            "-R=-XX:CompilerDirectivesLimit=1",
            "-R=-XX:-OmitStackTraceInFastThrow",
            "specs/rechenwerk/Specs.java")
        .with(operands)
        .run();
  }

  private static Shell.Failure wrongUsage() {
    System.err.print(USAGE);
    return new Shell.Failure(2);
  }
}
