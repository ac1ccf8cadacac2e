package rechenwerk.build;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** A child process, which shares the terminal. */
final class Shell {
  /** A step failed, and has already said why. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    Failure(int status) {
      this.status = status;
    }

    int status() {
      return status;
    }
  }

  /** Keeps Java to its first, quick compiler. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private final ProcessBuilder builder;

  private Shell(String program) {
    this.builder = new ProcessBuilder(program).inheritIO();
  }

  static Shell program(String program, String... arguments) {
    return new Shell(program).with(List.of(arguments));
  }

  static Shell jbang(String... arguments) {
    return program("./build.sh", "jbang").with(List.of(arguments));
  }

  /** A program of the JDK that runs the build. */
  static Shell jdk(String name, String... arguments) {
    return program(Path.of(System.getProperty("java.home"), "bin", name).toString(), arguments);
  }

  /** The class path of the libraries that a file in {@code dependencies/} lists. */
  static String libraries(String name) throws IOException, InterruptedException {
    return jbang("info", "classpath", "--deps-only", "dependencies/" + name + ".java").output();
  }

  Shell with(List<String> arguments) {
    builder.command().addAll(arguments);
    return this;
  }

  Shell setting(String variable, String value) {
    builder.environment().put(variable, value);
    return this;
  }

  void run() throws IOException, InterruptedException {
    finish(builder.start());
  }

  /** Runs the process and returns its standard output. */
  String output() throws IOException, InterruptedException {
    Process process = builder.redirectOutput(Redirect.PIPE).start();
    String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (process.waitFor() != 0) {
      System.out.print(output);
    }
    finish(process);
    return output.strip();
  }

  private static void finish(Process process) throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new Failure(process.exitValue());
    }
  }
}
