package rechenwerk.cimic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.core.UsageException;
import rechenwerk.process.ControlPanel;
import rechenwerk.syntab.CommandSystem;
import rechenwerk.syntab.Dialogue;

/**
 * Takes an operator's commands. A person is asked again for a faulty operand. In a file the next
 * line is no answer, so there a faulty command is an error, and the next one is carried out.
 */
final class OperatorConsole {
  private static final Option<Boolean> CONSOLE =
      Option.flag("--console", "Take an operator's commands from standard input; HELP lists them.");
  private static final Option<String> COMMANDS =
      Option.file("--commands", "Take them from FILE, and leave standard input to the program.");

  static final List<Option<?>> OPTIONS = List.of(CONSOLE, COMMANDS);

  private final Invocation invocation;
  private final ControlPanel panel;
  private final OperatorCommands commands;
  private final CommandSystem system;

  private OperatorConsole(Invocation invocation, ControlPanel panel) {
    this.invocation = invocation;
    this.panel = panel;
    this.commands = new OperatorCommands(panel, invocation.output());
    this.system = commands.system();
  }

  static Optional<Consumer<ControlPanel>> ifAskedFor(Invocation invocation) {
    if (OPTIONS.stream().noneMatch(invocation.arguments()::has)) {
      return Optional.empty();
    }
    String file = invocation.arguments().get(COMMANDS).orElse(Invocation.STANDARD_STREAM);
    if (!file.equals(Invocation.STANDARD_STREAM)) {
      LineReader script = invocation.readSource(file).reader(file);
      return Optional.of(panel -> new OperatorConsole(invocation, panel).follow(script, file));
    }
    if (invocation.arguments().operands().contains(file)) {
      throw new UsageException(
          "standard input cannot hold both the program and the commands; use --commands FILE");
    }
    if (invocation.isInteractive()) {
      return Optional.of(panel -> new OperatorConsole(invocation, panel).converse());
    }
    return Optional.of(
        panel -> new OperatorConsole(invocation, panel).follow(invocation.standardInput(), file));
  }

  private void converse() {
    invocation.output().println("HELP lists the commands. Time stands still until ADVANCE or RUN.");
    panel.react();
    Dialogue dialogue = new Dialogue(invocation, system);
    while (commands.awaitsCommand() && dialogue.next()) {
      invocation.meter().spend(1);
    }
  }

  private void follow(LineReader script, String file) {
    panel.react();
    while (commands.awaitsCommand()) {
      if (!script.next()) {
        leave(Location.of(Invocation.shownName(file)));
        return;
      }
      invocation.meter().spend(script.length() + 1L);
      execute(script.line());
    }
  }

  private void execute(SourceLine line) {
    int comment = line.text().indexOf('#');
    String command = comment < 0 ? line.text() : line.text().substring(0, comment);
    if (!command.chars().map(SourceText::fold).allMatch(Character::isWhitespace)) {
      invocation.output().println("> " + command.strip());
      system
          .execute(command)
          .map(refusal -> line.error(refusal.column(), refusal.message()))
          .ifPresent(invocation.diagnostics()::add);
    }
  }

  /** Most process programs never end, so the run goes on alone only if it has been given an end. */
  private void leave(Location script) {
    if (panel.hasEnd()) {
      panel.runOn();
    } else if (panel.isBusy()) {
      String message =
          "the commands have ended at "
              + panel.clock()
              + ", and the program has not; close them with RUN or QUIT, or give --until";
      invocation.diagnostics().add(Diagnostic.warning(script, message));
    }
  }
}
