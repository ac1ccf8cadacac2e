package rechenwerk.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Command;
import rechenwerk.core.Option;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.core.Usage;

/** What a shell may offer at one place of a command line. */
record Offer(Kind kind, List<String> words) {
  /** The scripts in {@code completion/} know these by their names in lower case. */
  enum Kind {
    /** One of the words, which then becomes part of the place: a tool or a command. */
    COMMANDS,
    /** One of the words. Without any, a value that cannot be guessed. */
    WORDS,
    FILES,
    FOLDERS
  }

  private static final List<String> EVERYWHERE = List.of("--help", "--version");

  /**
   * The offers by place. A place is a call such as {@code rechenwerk pearl run}, for what follows
   * it; the call and {@code -}, for its options; or the call and an option, for that one's value.
   */
  static Map<String, Offer> byPlace(ToolRegistry tools) {
    Map<String, Offer> offers = new LinkedHashMap<>();
    List<Usage> usages = tools.tools().stream().map(Tool::usage).toList();
    addBranch(offers, CommandLine.NAME, usages.stream().map(Usage::name).toList());
    for (Usage usage : usages) {
      String call = CommandLine.NAME + " " + usage.name();
      if (usage.hasNamedCommands()) {
        addBranch(offers, call, usage.commands().stream().map(Command::name).toList());
      }
      for (Command command : usage.commands()) {
        addCommand(offers, (call + " " + command.name()).strip(), command);
      }
    }
    return offers;
  }

  private static void addBranch(Map<String, Offer> offers, String call, List<String> names) {
    offers.put(call, new Offer(Kind.COMMANDS, names));
    offers.put(call + " -", new Offer(Kind.WORDS, EVERYWHERE));
  }

  private static void addCommand(Map<String, Offer> offers, String call, Command command) {
    offers.put(call, new Offer(kindOfOperands(command.operands()), List.of()));
    List<String> names = new ArrayList<>();
    for (Option<?> option : command.allOptions()) {
      names.add(option.name());
      if (!option.isFlag()) {
        offers.put(call + " " + option.name(), new Offer(kindOfValue(option), option.choices()));
      }
    }
    names.addAll(EVERYWHERE);
    offers.put(call + " -", new Offer(Kind.WORDS, names));
  }

  private static Kind kindOfOperands(Command.Operands operands) {
    if (operands.most() == 0) {
      return Kind.WORDS;
    }
    return operands.label().contains("DIR") ? Kind.FOLDERS : Kind.FILES;
  }

  private static Kind kindOfValue(Option<?> option) {
    if (option.label().endsWith("FILE")) {
      return Kind.FILES;
    }
    return option.label().endsWith("DIR") ? Kind.FOLDERS : Kind.WORDS;
  }
}
