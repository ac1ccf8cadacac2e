package rechenwerk.cli;

import java.util.List;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import rechenwerk.core.Command;
import rechenwerk.core.Option;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.core.Usage;

/** Lays out {@code --help} with picocli, from what the tools declare. Only help loads picocli. */
final class Help {
  private static final int WIDTH = 88;

  private Help() {}

  static String overview(ToolRegistry tools) {
    CommandSpec spec =
        page("TOOL ARGS", "Compilers and emulators for five German systems reports.");
    spec.usageMessage().commandListHeading("%nTools:%n");
    for (Tool tool : tools.tools()) {
      spec.addSubcommand(tool.usage().name(), page("", tool.usage().summary()));
    }
    Usage first = tools.tools().get(0).usage();
    return finish(spec, List.of(first.name() + " --help", example(first, first.commands().get(0))));
  }

  /** Help on the command that the words name, or else on the tool as a whole. */
  static String of(Tool tool, List<String> words) {
    Usage usage = tool.usage();
    return usage.commandFor(words).map(command -> of(usage, command)).orElseGet(() -> of(usage));
  }

  private static String of(Usage usage) {
    CommandSpec spec = page(usage.name() + " COMMAND ARGS", usage.summary());
    for (Command command : usage.commands()) {
      spec.addSubcommand(command.name(), page("", command.summary()));
    }
    addOptions(spec, List.of(Option.ENCODING, Option.MAX_STEPS));
    return finish(spec, usage.commands().stream().map(each -> example(usage, each)).toList());
  }

  private static String of(Usage usage, Command command) {
    Command.Operands operands = command.operands();
    String synopsis = (call(usage, command) + " " + operands.label()).strip() + " [OPTIONS]";
    CommandSpec spec = page(synopsis, command.summary());
    if (operands.most() > 0) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operands.label())
              .hideParamSyntax(true)
              .description(operands.description())
              .build());
    }
    addOptions(spec, command.allOptions());
    return finish(spec, List.of(example(usage, command)));
  }

  private static CommandSpec page(String synopsis, String summary) {
    CommandSpec spec = CommandSpec.create();
    spec.parser().separator(" ");
    spec.usageMessage()
        .customSynopsis(CommandLine.NAME + " " + synopsis)
        .description(summary)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .sortOptions(false)
        .width(WIDTH);
    return spec;
  }

  private static void addOptions(CommandSpec spec, List<Option<?>> options) {
    for (Option<?> option : options) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.name()).description(option.description());
      if (!option.isFlag()) {
        builder.paramLabel(option.label()).type(String.class);
      }
      spec.addOption(builder.build());
    }
  }

  private static String finish(CommandSpec spec, List<String> examples) {
    spec.addOption(OptionSpec.builder("-h", "--help").description("Show this help.").build());
    spec.addOption(OptionSpec.builder("-V", "--version").description("Show the version.").build());
    StringBuilder text = new StringBuilder(new picocli.CommandLine(spec).getUsageMessage(Ansi.OFF));
    text.append(examples.size() == 1 ? "\nExample:\n" : "\nExamples:\n");
    for (String example : examples) {
      text.append("  ").append(CommandLine.NAME).append(' ').append(example).append('\n');
    }
    return text.toString();
  }

  private static String example(Usage usage, Command command) {
    return (call(usage, command) + " " + command.example()).strip();
  }

  private static String call(Usage usage, Command command) {
    return (usage.name() + " " + command.name()).strip();
  }
}
