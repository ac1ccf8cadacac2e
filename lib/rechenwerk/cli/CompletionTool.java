package rechenwerk.cli;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Resources;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.core.Usage;

/**
 * Prints a shell's completion script. The script holds every {@link Offer} as a table, so that the
 * tab key need not start Java.
 */
final class CompletionTool implements Tool {
  private static final String TABLE_MARK = "@OFFERS@";
  private static final Command.Operands NO_OPERANDS = new Command.Operands("", 0, 0, "");

  private enum Shell {
    BASH("    '%s') offer=(%s) ;;", "> ~/.local/share/bash-completion/completions/rechenwerk"),
    ZSH("    '%s') offer=(%s) ;;", "> \"$fpath[1]/_rechenwerk\""),
    FISH("        case '%s'; printf '%%s\\n' %s", "> ~/.config/fish/completions/rechenwerk.fish");

    private final String row;
    private final Command command;

    Shell(String row, String example) {
      String name = lowerCase(this);
      this.row = row;
      this.command =
          new Command(name, "Print the script for " + name + ".", NO_OPERANDS, List.of(), example);
    }
  }

  private final ToolRegistry others;

  /** Completion for these tools, and for this one. */
  CompletionTool(ToolRegistry others) {
    this.others = others;
  }

  @Override
  public Usage usage() {
    List<Command> commands = Stream.of(Shell.values()).map(shell -> shell.command).toList();
    return new Usage("completion", "Print a script that completes commands in a shell.", commands);
  }

  @Override
  public String fileExtension() {
    return "sh";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    String name = invocation.arguments().command().name();
    Shell shell = Shell.valueOf(name.toUpperCase(Locale.ROOT));
    StringJoiner table = new StringJoiner("\n");
    Offer.byPlace(others.with(this)).forEach((place, offer) -> table.add(row(shell, place, offer)));
    String script = Resources.text("cli/completion/rechenwerk." + name);
    invocation.output().print(script.replace(TABLE_MARK, table.toString()));
    return ExitStatus.SUCCESS;
  }

  private static String row(Shell shell, String place, Offer offer) {
    String words = lowerCase(offer.kind()) + " " + String.join(" ", offer.words());
    return shell.row.formatted(place, words.strip());
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
