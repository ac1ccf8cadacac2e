package rechenwerk.syntab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;
import rechenwerk.core.Terminal;

/** The Java interface, completion, the picture and the limits. */
class CommandSystemSpec {
  private static final String OPERATOR =
      """
      command 1 START/2
        syntax [task] (priority mode)
        task     WORT max 6
        priority ZAHL after PRIO/1= default 5
        mode     KENNWORT FAST=1 SLOW=2 after MODE=
      command 2 SWITCH
      command 3 WAIT
        syntax <hours> minutes unit
        hours   ZAHL
        minutes ZAHL
        unit    KENNWORT LATER=1 EXACTLY=2
      """;

  private final List<String> calls = new ArrayList<>();
  private final CommandSystem system =
      new CommandSystem(CommandLanguage.compile(OPERATOR)).on(1, this::start);

  @Test
  void aHandlerIsCalledForEachRepetition() {
    assertEquals(Optional.empty(), system.execute("st a b p=1"));
    assertEquals(List.of("START A 5 5 false", "START B 1 1 true"), calls);
  }

  @Test
  void aKeyWithoutAHandlerIsRefusedBeforeItsOperands() {
    assertEquals(
        Optional.of(new Refusal(-1, " WAIT ?", 2, "the command WAIT is not allowed here")),
        system.execute(" WAIT ?"));
  }

  @Test
  void aHandlerMayReplaceTheTablesAndExecuteLines() {
    CommandLanguage user =
        CommandLanguage.compile(
            "command 1 RUN\nsyntax task\ntask WORT max 6\npriority ZAHL default 9 locked");
    system.on(
        2,
        activation -> {
          system.use(user);
          system.execute("RUN X");
          calls.add(activation.command());
        });
    system.execute("SWITCH");
    assertEquals(List.of("RUN X 9 9 true", "SWITCH"), calls);
    assertEquals(-1, system.execute("START A").orElseThrow().code());
    assertEquals(-3, system.execute("RUN A P=1").orElseThrow().code());
  }

  @Test
  void aCorrectionDoesNotRepeatEarlierActivations() {
    system.execute("START A MUCHTOOLONG C", refusal -> Optional.of("B"));
    assertEquals(List.of("START A 5 5 false", "START B 5 5 false", "START C 5 5 true"), calls);
  }

  @Test
  void askingForTheWrongTypeIsTheProgrammersError() {
    system.on(1, activation -> activation.number("task"));
    assertThrows(IllegalArgumentException.class, () -> system.execute("START A"));
  }

  @Test
  void aHandlerRefusesAValueAtItsColumn() {
    system.on(
        1,
        activation -> {
          if (activation.text("task").equals("B")) {
            throw activation.refuse("task", "no such task");
          }
          calls.add(activation.text("task"));
        });
    assertEquals(
        Optional.of(new Refusal(0, "START A, B C", 10, "no such task")),
        system.execute("START A, B C"));
    assertEquals(List.of("A"), calls);
  }

  /** Compiles the script against the classes of this run, which is what JBang would build. */
  @Test
  void theExampleScriptRuns() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "examples/Spooler.java"));
    command.addAll(List.of("PRINT A B", "CANCEL A", "LOGIN", "P COPIES=3 C", "CA A X", "L"));
    Process script = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(
        List.of(
            "CANCEL A: column 1: unknown command 'CANCEL'; there are PRINT, LIST and LOGIN",
            "CA A X: column 6: this file is not in the queue",
            "{B=1, C=3}"),
        printed.lines().toList());
    assertEquals(0, script.waitFor());
  }

  @Test
  void aLinePastTheBufferIsRefused() {
    Refusal refusal = system.execute("START " + "A ".repeat(20_000)).orElseThrow();
    assertTrue(refusal.message().contains("32,767"));
    assertEquals(List.of(), calls);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' s'           | 1 | START SWITCH WAIT
          'start '       | 6 | ''
          'start a,m'    | 8 | PRIO= MODE=FAST MODE=SLOW
          'start a b '   | 10 | PRIO= MODE=FAST MODE=SLOW
          'wait 5 '      | 7 | LATER EXACTLY
          'wait x y'     | 7 | ''
          """)
  void completionComesFromTheTables(String typed, int start, String candidates) {
    Terminal.Choices choices = Completion.of(system.tables(), typed);
    assertEquals(start, choices.start());
    assertEquals(candidates, String.join(" ", choices.candidates()));
  }

  @Test
  void theGraphHasAnArrowForEachEdge() {
    // 3.4, example 2: four elements, three NEXT edges to three of them, and one ODER edge.
    String definition = "command 1 K\nsyntax a <b> c\na ZAHL\nb ZAHL\nc KENNWORT X=1";
    String picture = Transcript.of("syntab", definition, "graph").expect(0).out();
    assertEquals(4, picture.lines().filter(line -> line.contains(">ORG_")).count());
    assertEquals(2 * 3, picture.lines().filter(line -> line.contains("stroke=\"#25608f")).count());
    assertEquals(2, picture.lines().filter(line -> line.contains("stroke=\"#a23b2a")).count());
  }

  @Test
  void syntaxesPastTheLimitsAreRefused() {
    String deep = "<".repeat(300) + "a" + ">".repeat(300);
    Transcript.of("syntab", "command 1 K\na ZAHL\nsyntax " + deep, "tables")
        .expect(1, "200 levels");
    Transcript.of("syntab", "command 1 K\na ZAHL\nsyntax " + "a ".repeat(201), "tables")
        .expect(1, "200 operands");
    String doubling = "(a k) a " + "{a|k} ".repeat(20);
    Transcript.of("syntab", "command 1 K\na ZAHL\nk KENNWORT X=1\nsyntax " + doubling, "tables")
        .expect(1, "32,767 words");
  }

  @Test
  void tablesWrittenByElementHaveTheSameLimits() {
    Transcript.of("syntab", alternativesByElement(201), "tables").expect(1, "200 operands");
    Transcript.of("syntab", alternativesByElement(200), "tables", "--max-steps=100000")
        .expect(1, "budget of 100,000 steps");
  }

  /** Any one of so many numbers, and that repeated. */
  private static String alternativesByElement(int count) {
    StringBuilder lines = new StringBuilder("command 1 K\n");
    for (int index = 0; index < count; index++) {
      lines.append("ORG_%d 1 ORG_%d ORG_END OPB_%1$d\n".formatted(index, index + 1));
      lines.append("OPB_%d 0 %1$d\n".formatted(index));
    }
    return lines + "ORG_" + count + " 6 NULL NULL NULL\nORG_END 6 NULL ORG_0 NULL\n";
  }

  private void start(Activation activation) {
    calls.add(
        String.join(
            " ",
            activation.command(),
            activation.text("task"),
            Integer.toString(activation.number("priority")),
            Integer.toString(activation.word(3)),
            Boolean.toString(activation.isLast())));
  }
}
