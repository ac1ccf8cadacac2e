package rechenwerk.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A tool's arguments, checked against its {@link Usage}. Options and operands mix freely, a value
 * follows a blank or {@code =}, and {@code --} ends the options. An option library cannot do this
 * job: it needs reflection, which the browser lacks and which would double a short run's time.
 */
public final class Arguments {
  private record Setting(Option<?> option, String text) {}

  private final Command command;
  private final List<String> operands = new ArrayList<>();
  private final List<Setting> settings = new ArrayList<>();

  private Arguments(Command command) {
    this.command = command;
  }

  /** Parses the words after the tool's name, or throws a {@link UsageException}. */
  public static Arguments parse(Usage usage, List<String> words) {
    Optional<Command> command = usage.commandFor(words);
    if (command.isEmpty()) {
      throw noSuchCommand(usage, words);
    }
    Arguments arguments = new Arguments(command.get());
    int skipped = usage.hasNamedCommands() ? 1 : 0;
    arguments.read(new ArrayDeque<>(words.subList(skipped, words.size())));
    arguments.countOperands();
    return arguments;
  }

  /** The command that was called. */
  public Command command() {
    return command;
  }

  /** The arguments that are not options, in order. */
  public List<String> operands() {
    return List.copyOf(operands);
  }

  /** Whether the option was given. */
  public boolean has(Option<?> option) {
    return !all(option).isEmpty();
  }

  /** The option's value; the last one if it was given several times. */
  public <T> Optional<T> get(Option<T> option) {
    List<T> values = all(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  /** Every value given for the option, in order. */
  public <T> List<T> all(Option<T> option) {
    List<T> values = new ArrayList<>();
    for (Setting setting : settings) {
      if (setting.option().name().equals(option.name())) {
        values.add(option.parser().apply(setting.text()));
      }
    }
    return values;
  }

  private void read(Deque<String> words) {
    while (!words.isEmpty()) {
      String word = words.remove();
      if (word.equals("--")) {
        operands.addAll(words);
        return;
      }
      if (word.startsWith("-") && word.length() > 1) {
        readOption(word, words);
      } else {
        operands.add(word);
      }
    }
  }

  private void readOption(String word, Deque<String> words) {
    int equalsSign = word.indexOf('=');
    Option<?> option = find(equalsSign < 0 ? word : word.substring(0, equalsSign));
    String text = "";
    if (option.isFlag()) {
      if (equalsSign >= 0) {
        throw new UsageException(option.name() + " takes no value");
      }
    } else if (equalsSign >= 0) {
      text = word.substring(equalsSign + 1);
    } else if (words.isEmpty() || words.peek().startsWith("--")) {
      throw new UsageException(option.name() + " needs a value: " + option.label());
    } else {
      text = words.remove();
    }
    try {
      option.parser().apply(text);
    } catch (UsageException expectation) {
      throw new UsageException(
          option.name() + " takes " + expectation.getMessage() + ", not " + Diagnostic.quote(text));
    }
    settings.add(new Setting(option, text));
  }

  private Option<?> find(String name) {
    List<String> known = new ArrayList<>();
    for (Option<?> option : command.allOptions()) {
      if (option.name().equals(name)) {
        return option;
      }
      known.add(option.name());
    }
    throw new UsageException(
        "unknown option " + Diagnostic.quote(name) + "; there are " + String.join(", ", known));
  }

  private void countOperands() {
    Command.Operands expected = command.operands();
    if (operands.size() < expected.fewest()) {
      throw new UsageException("missing " + expected.label());
    }
    if (operands.size() > expected.most()) {
      String surplus = Diagnostic.quote(operands.get(expected.most()));
      String last = expected.most() == 0 ? command.name() : expected.label();
      throw new UsageException("unexpected argument " + surplus + " after " + last);
    }
  }

  private static UsageException noSuchCommand(Usage usage, List<String> words) {
    String known = String.join(", ", usage.commands().stream().map(Command::name).toList());
    String problem =
        words.isEmpty() ? "missing command" : "unknown command " + Diagnostic.quote(words.get(0));
    return new UsageException(problem + "; there are " + known);
  }
}
