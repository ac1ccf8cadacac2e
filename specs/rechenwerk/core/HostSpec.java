package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** What the host does for every tool: budgets, files and the order of output. */
class HostSpec {
  private final MemoryWorkspace workspace = new MemoryWorkspace();

  private record Scripted(Consumer<Invocation> script) implements Tool {
    @Override
    public Usage usage() {
      Command.Operands operands = new Command.Operands("", 0, 2, "");
      return new Usage(
          "tool",
          "",
          List.of(
              new Command("run", "", operands, List.of(), ""),
              new Command("compile", "", operands, List.of(), "")));
    }

    @Override
    public String fileExtension() {
      return "src";
    }

    @Override
    public ExitStatus run(Invocation invocation) {
      script.accept(invocation);
      return ExitStatus.SUCCESS;
    }
  }

  @Test
  void allowsTheWholeBudgetAndNoMore() {
    assertEquals(
        10, run(call -> call.meter().spend(10), "--max-steps=10").expect(0).outcome().steps());
    assertTrue(
        run(call -> call.meter().spend(11), "--max-steps=10")
            .expect(1, "budget of 10 steps")
            .outcome()
            .overBudget());
  }

  @Test
  void chargesStreamsAndFilesToOneOutputBudget() {
    String third = "x".repeat(400_000);
    Transcript run =
        run(
            call -> {
              call.output().print(third);
              call.errors().print(third);
              call.create("file").text().print(third);
            });
    assertTrue(run.expect(1, "budget of 1 MB of output").outcome().overBudget());
    assertEquals(third, run.out());
  }

  @Test
  void failsOnAnErrorButNotOnAWarning() {
    run(call -> call.diagnostics().add(Diagnostic.warning(Location.of("f"), "hm"))).expect(0, "hm");
    run(call -> call.diagnostics().add(Diagnostic.error(Location.of("f"), "no"))).expect(1, "no");
  }

  @Test
  void keepsOnlyCommittedFiles() {
    run(
        call -> {
          call.create("dropped").text().print("a");
          call.create("kept").commit();
        });
    assertEquals(Set.of("kept"), workspace.written().keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out", "/tmp/out", "a/b", "a\\b", ".."})
  void keepsNamesWithinTheWorkspace(String name) {
    run(call -> call.create(name).commit()).expect(1, "cannot write the file");
    assertEquals(Set.of(), workspace.written().keySet());
  }

  @Test
  void keepsTwoStreamsInOrderOnOneTerminal() {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    Tool tool =
        new Scripted(
            call -> {
              call.output().print("1");
              call.errors().print("2");
              call.output().print(new int[] {'x', 'ä', 'y'}, 1, 2);
              call.output().println();
            });
    new Host(workspace, InputStream.nullInputStream(), terminal, terminal, Budget.CELL)
        .run(tool, List.of("run"));
    assertEquals("12ä\n", terminal.toString(StandardCharsets.UTF_8));
  }

  @Test
  void givesACellTheFirstCommandUnlessItNamesOne() {
    Tool tool = new Scripted(call -> {});
    assertEquals(List.of("run", "f", "-x"), tool.cellArguments("f", List.of("-x"), false));
    assertEquals(
        List.of("compile", "f", "-x"), tool.cellArguments("f", List.of("compile", "-x"), false));
  }

  private Transcript run(Consumer<Invocation> script, String... options) {
    List<String> arguments = Stream.concat(Stream.of("run"), Stream.of(options)).toList();
    return Transcript.of(new Scripted(script), workspace, "", arguments);
  }
}
