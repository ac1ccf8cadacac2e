package rechenwerk.core;

import java.util.List;
import java.util.Optional;

/** A tool's name and commands: all that parsing and {@code --help} need to know. */
public record Usage(String name, String summary, List<Command> commands) {
  /** The usage of a tool that does one thing only. */
  public static Usage of(String name, Command only) {
    return new Usage(name, only.summary(), List.of(only));
  }

  /** Whether the first argument must name a command. */
  public boolean hasNamedCommands() {
    return !commands.get(0).name().isEmpty();
  }

  /** The command that these arguments call for. */
  public Optional<Command> commandFor(List<String> arguments) {
    for (Command command : commands) {
      if (!hasNamedCommands() || !arguments.isEmpty() && command.name().equals(arguments.get(0))) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }
}
