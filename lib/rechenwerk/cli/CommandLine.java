package rechenwerk.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Host;
import rechenwerk.core.Location;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.disk.DiskWorkspace;

/** Picks the tool, answers {@code --help} and {@code --version}, and lets no stack trace out. */
final class CommandLine {
  static final String NAME = "rechenwerk";
  static final String VERSION = "0.1.0";

  /** What a shell reports for a process that ended because its reader had gone. */
  private static final int CLOSED_PIPE = 141;

  private final ToolRegistry tools;
  private final Host host;

  CommandLine(ToolRegistry tools, Host host) {
    this.tools = tools;
    this.host = host;
  }

  /** Runs the arguments and returns the exit status. */
  int run(List<String> arguments) {
    try {
      return dispatch(arguments).code();
    } catch (UncheckedIOException failure) {
      String reason = DiskWorkspace.reason(failure.getCause());
      return isClosedPipe(reason) ? CLOSED_PIPE : fail("cannot write: " + reason);
    } catch (OutOfMemoryError exhausted) {
      return fail("Java ran out of memory; give it more, as with JAVA_TOOL_OPTIONS=-Xmx1g");
    } catch (RuntimeException | StackOverflowError defect) {
      return fail("internal error, please report it with your input: " + defect);
    }
  }

  private ExitStatus dispatch(List<String> arguments) {
    if (arguments.isEmpty()) {
      print(host.errors(), Help.overview(tools));
      return ExitStatus.USAGE;
    }
    Optional<Tool> tool = tools.find(arguments.get(0));
    List<String> words = arguments.subList(1, arguments.size());
    List<String> asked = tool.isPresent() ? beforeOperands(words) : arguments.subList(0, 1);
    if (asked.contains("--help") || asked.contains("-h")) {
      print(host.output(), tool.isPresent() ? Help.of(tool.get(), words) : Help.overview(tools));
      return ExitStatus.SUCCESS;
    }
    if (asked.contains("--version") || asked.contains("-V")) {
      print(host.output(), NAME + " " + VERSION + "\n");
      return ExitStatus.SUCCESS;
    }
    if (tool.isEmpty()) {
      fail("unknown tool " + Diagnostic.quote(arguments.get(0)) + "; there are " + tools.names());
      return ExitStatus.USAGE;
    }
    ExitStatus status = host.run(tool.get(), words).status();
    if (status == ExitStatus.USAGE) {
      print(host.errors(), "Try '" + NAME + " " + arguments.get(0) + " --help'.\n");
    }
    return status;
  }

  /** Java passes on only the system's words, which vary with the system and the user's language. */
  private static boolean isClosedPipe(String reason) {
    return reason != null && reason.toLowerCase(Locale.ROOT).contains("pipe");
  }

  private static List<String> beforeOperands(List<String> words) {
    return words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
  }

  private int fail(String message) {
    print(host.errors(), Diagnostic.error(Location.of(NAME), message).render());
    return ExitStatus.FAILURE.code();
  }

  private static void print(OutputStream stream, String text) {
    new PrintStream(stream, true, StandardCharsets.UTF_8).print(text);
  }
}
