package rechenwerk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.core.Invocation;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Outcome;
import rechenwerk.core.Tool;
import rechenwerk.core.Workspace;

/** What a tool printed in one run, for specs to look at. */
public record Transcript(String out, String err, Outcome outcome) {
  /** Runs a tool on a workspace, within the budget of a cell. */
  public static Transcript of(
      Tool tool, Workspace workspace, String input, List<String> arguments) {
    return of(tool, workspace, input.getBytes(StandardCharsets.UTF_8), arguments, Budget.CELL);
  }

  /** Runs a tool on a workspace, with any bytes as its standard input. */
  public static Transcript of(
      Tool tool, Workspace workspace, byte[] input, List<String> arguments, Budget budget) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input);
    Outcome outcome = new Host(workspace, in, out, err, budget).run(tool, arguments);
    return new Transcript(
        out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), outcome);
  }

  /** Runs a language on its standard input. */
  public static Transcript of(String language, String input, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add(Invocation.STANDARD_STREAM);
    return of(Tools.language(language).orElseThrow(), new MemoryWorkspace(), input, arguments);
  }

  /** The exit status as a number. */
  public int exit() {
    return outcome.status().code();
  }

  /** Asserts the exit status, and that standard error holds each fragment. */
  public Transcript expect(int exit, String... fragments) {
    assertEquals(exit, exit(), err);
    for (String fragment : fragments) {
      assertTrue(err.contains(fragment), () -> "'" + fragment + "' is not in:\n" + err);
    }
    return this;
  }
}
