package rechenwerk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rechenwerk.Tools;
import rechenwerk.book.BookTool;
import rechenwerk.core.Arguments;
import rechenwerk.core.Budget;
import rechenwerk.core.Command;
import rechenwerk.core.Host;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.core.Usage;

/** Help, versions and exit statuses, for every tool. */
class CommandLineSpec {
  private static final ToolRegistry TOOLS =
      Tools.languages().with(new BookTool(Tools.languages(), Path.of("")));

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  static Stream<Usage> usages() {
    return TOOLS.tools().stream().map(Tool::usage);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("usages")
  void helpShowsEveryOptionAndAnExampleThatParses(Usage usage) {
    for (Command command : usage.commands()) {
      out.reset();
      assertEquals(0, run(usage.name(), command.name(), "--help"));
      String help = text(out);
      command.allOptions().forEach(option -> assertTrue(help.contains(option.name()), help));
      List<String> example = List.of(help.substring(help.indexOf("Example:")).split("\\s+"));
      assertEquals(command, Arguments.parse(usage, example.subList(3, example.size())).command());
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("usages")
  void everyToolIsListedAndHasAVersion(Usage usage) {
    assertEquals(0, run("--help"));
    assertTrue(text(out).contains(usage.summary()), text(out));
    out.reset();
    assertEquals(0, run(usage.name(), "--version"));
    assertEquals("rechenwerk " + CommandLine.VERSION + "\n", text(out));
  }

  @Test
  void eachLanguageIsFoundAloneByItsName() {
    for (Tool tool : Tools.languages().tools()) {
      assertEquals(tool.usage(), Tools.language(tool.usage().name()).orElseThrow().usage());
    }
    assertTrue(Tools.language("STAGE2").isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "'', Usage: rechenwerk",
    "cobol, unknown tool 'cobol'",
    "stage2, missing FILE",
    "book, missing command",
    "stage2 - --nope, stage2 --help"
  })
  void wrongUsageIsStatusTwoOnStandardError(String line, String expected) {
    assertEquals(2, run(line.isEmpty() ? new String[0] : line.split(" ")));
    assertTrue(text(err).contains(expected), text(err));
    assertEquals("", text(out));
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 141, ''",
    "Datenübergabe unterbrochen (broken pipe), 141, ''",
    "The pipe is being closed, 141, ''",
    "No space left on device, 1, 'rechenwerk: error: cannot write: No space left on device'"
  })
  void aFailedWriteEndsTheRun(String reason, int status, String message) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    InputStream deck =
        new ByteArrayInputStream("$?$!0 (+-*/)\nA\n$$\nB\n".getBytes(StandardCharsets.UTF_8));
    Host host = new Host(new MemoryWorkspace(), deck, broken, err, Budget.UNLIMITED);

    assertEquals(status, new CommandLine(TOOLS, host).run(List.of("stage2", "-")));
    assertEquals(message, text(err).strip());
  }

  /** The real thing: {@code build.sh}, JBang and the catalog. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("usages")
  void hasAJbangAlias(Usage usage) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("./build.sh", "jbang", "--quiet", usage.name(), "--help")
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertEquals(0, process.waitFor(), printed);
    assertTrue(printed.contains("Usage: rechenwerk " + usage.name()), printed);
  }

  private int run(String... arguments) {
    Host host =
        new Host(new MemoryWorkspace(), InputStream.nullInputStream(), out, err, Budget.UNLIMITED);
    return new CommandLine(TOOLS, host).run(List.of(arguments));
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(StandardCharsets.UTF_8);
  }
}
