package rechenwerk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Installed;
import rechenwerk.Tools;
import rechenwerk.book.BookTool;
import rechenwerk.core.Budget;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Host;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.ToolRegistry;

/** Types into each real shell, on a terminal that {@code script} provides, and presses tab. */
class CompletionSpec {
  /** What is typed before the tab key, and the arguments that the command then gets. */
  private record Line(String typed, String completed) {}

  private static final List<Line> LINES =
      List.of(
          new Line("sta", "stage2"),
          new Line("--v", "--version"),
          new Line("pearl co", "pearl|compile"),
          new Line("completion z", "completion|zsh"),
          new Line("stage2 --dia", "stage2|--dialect"),
          new Line("book serve --po", "book|serve|--port"),
          new Line("book check --po", "book|check|--po"),
          new Line("stage2 --dialect w", "stage2|--dialect|waite"),
          new Line("stage2 --dialect=w", "stage2|--dialect=waite"),
          new Line("pearl run a.prl --target n", "pearl|run|a.prl|--target|nova"),
          new Line("nova run --encoding wi", "nova|run|--encoding|windows-1252"),
          new Line("stage2 de", "stage2|deck one.s2"),
          new Line("stage2 deck\\ o", "stage2|deck one.s2"),
          new Line("stage2 --trace de", "stage2|--trace|deck one.s2"),
          new Line("stage2 - de", "stage2|-|deck one.s2"),
          new Line("stage2 --channel 3=de", "stage2|--channel|3=deck one.s2"),
          new Line("geasm -o de", "geasm|-o|deck one.s2"),
          new Line("stage2 --max-steps de", "stage2|--max-steps|de"),
          new Line("stage2 -- --dia", "stage2|--|--dia"),
          new Line("book build no", "book|build|notes"),
          new Line("pearl run --disk no", "pearl|run|--disk|notes"),
          new Line("cobol de", "cobol|de"));

  private static final int PATIENCE_SECONDS = 120;

  @TempDir private Path home;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "bash, --norc, source ~/_rechenwerk",
    "zsh, -f, fpath+=(~); autoload compinit; compinit -u -D",
    "fish, --no-config, source ~/_rechenwerk"
  })
  void completesToolsCommandsOptionsChoicesAndFiles(String shell, String plain, String setUp)
      throws IOException, InterruptedException {
    for (String program : List.of(shell, "script")) {
      assumeTrue(Installed.program(program).isPresent(), program + " is not on the PATH");
    }
    furnishHome(shell);
    StringBuilder keys = new StringBuilder(setUp + "\n");
    LINES.forEach(line -> keys.append("rechenwerk ").append(line.typed()).append("\t\n"));

    String screen = type(shell + " " + plain, keys + "exit\n");

    // Only zsh takes back the slash that it puts after a folder.
    List<String> calls = Files.readString(home.resolve("calls")).replace("/", "").lines().toList();
    assertEquals(LINES.stream().map(Line::completed).toList(), calls, screen);
  }

  /** The script, things to complete, and a {@code rechenwerk} that only notes its arguments. */
  private void furnishHome(String shell) throws IOException {
    ToolRegistry tools = Tools.languages().with(new BookTool(Tools.languages(), home));
    try (OutputStream script = Files.newOutputStream(home.resolve("_rechenwerk"))) {
      InputStream nothing = InputStream.nullInputStream();
      Host host = new Host(new MemoryWorkspace(), nothing, script, System.err, Budget.UNLIMITED);
      assertEquals(
          ExitStatus.SUCCESS, host.run(new CompletionTool(tools), List.of(shell)).status());
    }
    Files.createDirectories(home.resolve("work/notes"));
    Files.createFile(home.resolve("work/notes.txt"));
    Files.createFile(home.resolve("work/deck one.s2"));
    Path command = home.resolve("rechenwerk");
    Files.writeString(command, "#!/bin/sh\nIFS='|'\necho \"$*\" >> ~/calls\n");
    assertTrue(command.toFile().setExecutable(true));
  }

  private String type(String shell, String keys) throws IOException, InterruptedException {
    Path screen = home.resolve("screen");
    ProcessBuilder builder =
        new ProcessBuilder("script", "--quiet", "--command", shell, "/dev/null")
            .directory(home.resolve("work").toFile())
            .redirectErrorStream(true)
            .redirectOutput(screen.toFile());
    builder.environment().clear();
    builder.environment().put("HOME", home.toString());
    builder.environment().put("TERM", "vt100");
    builder.environment().put("PATH", home + ":" + System.getenv("PATH"));
    Process process = builder.start();
    try (OutputStream keyboard = process.getOutputStream()) {
      keyboard.write(keys.getBytes(StandardCharsets.UTF_8));
      keyboard.flush();
      process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } finally {
      process.destroy();
    }
    return Files.readString(screen, StandardCharsets.ISO_8859_1);
  }
}
