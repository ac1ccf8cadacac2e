package rechenwerk.syntab;

import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Terminal;

/**
 * A prompt for a command system. It completes from the tables, and asks again for a faulty operand;
 * an empty answer gives the command up. Without a terminal it reads standard input, and echoes it.
 */
public final class Dialogue {
  private static final String PROMPT = "> ";
  private static final String CORRECTION_PROMPT = "instead> ";

  private final Invocation invocation;
  private final CommandSystem system;
  private final Terminal terminal;
  private boolean refused;
  private boolean explained;

  /** A dialogue on the run's terminal. */
  public Dialogue(Invocation invocation, CommandSystem system) {
    this.invocation = invocation;
    this.system = system;
    this.terminal = invocation.terminal();
  }

  /** Asks for a line and carries it out, or returns false at the end of the input. */
  public boolean next() {
    Optional<String> line = terminal.ask(PROMPT, typed -> Completion.of(system.tables(), typed));
    if (line.isPresent() && !line.get().isBlank()) {
      explained = false;
      system.execute(line.get(), this::askAgain).ifPresent(this::giveUp);
    }
    return line.isPresent();
  }

  /** Whether a command was given up. */
  public boolean hasRefused() {
    return refused;
  }

  private Optional<String> askAgain(Refusal refusal) {
    show(refusal);
    String before =
        refusal.line().substring(0, refusal.line().offsetByCodePoints(0, refusal.column() - 1))
            + " ";
    Optional<String> answer =
        terminal.ask(CORRECTION_PROMPT, typed -> completeAfter(before, typed));
    explained = answer.map(String::isBlank).orElse(true);
    return answer.filter(text -> !text.isBlank()).map(String::strip);
  }

  private Terminal.Choices completeAfter(String before, String typed) {
    Terminal.Choices choices = Completion.of(system.tables(), before + typed);
    return new Terminal.Choices(choices.start() - before.length(), choices.candidates());
  }

  private void giveUp(Refusal refusal) {
    refused = true;
    if (!explained) {
      show(refusal);
    }
  }

  /** Part of the conversation, so it goes to standard output. */
  private void show(Refusal refusal) {
    Diagnostic diagnostic = refusal.at(Location.of(Invocation.STANDARD_INPUT_NAME));
    invocation.output().print(diagnostic.excerptWithCaret());
    invocation.output().println(refusal.message());
  }
}
