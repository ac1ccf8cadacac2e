package rechenwerk.cell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Command;
import rechenwerk.core.Option;
import rechenwerk.core.Usage;

/** The playground has one field of options for all stages of a toolchain. Each takes its share. */
public final class PlaygroundOptions {
  private PlaygroundOptions() {}

  /**
   * A stage's arguments, and after them the typed words that are not meant for another of the
   * tool's commands. An option that no command has is kept, so that the tool complains of it.
   */
  public static List<String> add(Usage usage, List<String> stage, String typed) {
    Deque<String> words =
        new ArrayDeque<>(
            ShellWords.split(typed)
                .orElseThrow(() -> new Abort("a quote is left open in the options")));
    Command command = usage.commandFor(stage).orElse(usage.commands().get(0));
    List<String> arguments = new ArrayList<>(stage);
    while (!words.isEmpty()) {
      String word = words.remove();
      Optional<Option<?>> option = find(usage.commands(), word);
      List<String> setting = new ArrayList<>(List.of(word));
      if (option.isPresent() && takesNextWord(option.get(), word) && !words.isEmpty()) {
        setting.add(words.remove());
      }
      if (option.isEmpty() || find(List.of(command), word).isPresent()) {
        arguments.addAll(setting);
      }
    }
    return arguments;
  }

  private static boolean takesNextWord(Option<?> option, String word) {
    return !option.isFlag() && word.equals(option.name());
  }

  private static Optional<Option<?>> find(List<Command> commands, String word) {
    for (Command command : commands) {
      for (Option<?> option : command.allOptions()) {
        if (word.equals(option.name()) || word.startsWith(option.name() + "=")) {
          return Optional.of(option);
        }
      }
    }
    return Optional.empty();
  }
}
