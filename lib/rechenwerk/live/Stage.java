package rechenwerk.live;

import java.util.List;
import rechenwerk.cell.ShellWords;
import rechenwerk.core.Command;
import rechenwerk.core.Tool;

/**
 * A tab of the playground: one way to run the reader's program, or what an earlier stage made of
 * it.
 *
 * @param from the title of that earlier stage, or null
 */
record Stage(String title, String language, List<String> arguments, String from) {
  /** The stages of a tool that is not known here are its commands. */
  static List<Stage> allOf(Tool tool) {
    String name = tool.usage().name();
    return switch (name) {
      case "stage2" ->
          List.of(
              of("Output", "stage2"),
              of("Trace", "stage2 --trace"),
              of("Template tree", "stage2 --tree tree.svg"));
      case "timing" -> List.of(of("Table and plot", "timing --plot plot.svg"));
      case "ps440" -> ofPs440();
      case "tas" ->
          List.of(
              of("Run", "tas run"),
              of("Machine code", "tas assemble"),
              of("Trace", "tas run --trace"));
      case "geasm" -> ofGeasm();
      case "pearl" -> ofPearl();
      case "syntab" ->
          List.of(
              of("Decoded", "syntab decode"),
              of("Tables", "syntab tables"),
              of("Graph", "syntab graph -o graph.svg"),
              of("Trace", "syntab decode --trace"));
      default -> tool.usage().commands().stream().map(command -> of(name, command)).toList();
    };
  }

  private static List<Stage> ofPs440() {
    return List.of(
        of("Run", "ps440 run"),
        of("Protocol", "ps440 check --listing"),
        of("TAS", "ps440 compile"),
        of("Machine code", "tas assemble").after("TAS"),
        of("Trace", "ps440 run --trace"));
  }

  private static List<Stage> ofGeasm() {
    return List.of(
        of("Listing", "geasm --listing"),
        of("Fields", "geasm --fields fields.svg"),
        of("Symbols", "geasm --tables tables.svg"),
        of("Tape", "geasm -o program.ab"),
        of("Disassembly", "nova disassemble").after("Tape"),
        of("Nova run", "nova run").after("Tape"));
  }

  private static List<Stage> ofPearl() {
    return List.of(
        of("Run", "pearl run"),
        of("Timeline", "pearl run --timeline tasks.svg"),
        of("Listing", "pearl check --listing"),
        of("CIMIC/1", "pearl compile"),
        of("mincal assembly", "pearl compile --target mincal"),
        of("mincal run", "pearl run --target mincal"),
        of("Nova assembly", "pearl compile --target nova"),
        of("Nova listing", "geasm --machine nova --listing").after("Nova assembly"),
        of("Nova run", "pearl run --target nova"));
  }

  private static Stage of(String tool, Command command) {
    String word = command.name().isEmpty() ? "output" : command.name();
    String title = Character.toUpperCase(word.charAt(0)) + word.substring(1);
    return of(title, tool + " " + command.name());
  }

  private static Stage of(String title, String commandLine) {
    List<String> words = ShellWords.split(commandLine).orElseThrow();
    return new Stage(title, words.get(0), words.subList(1, words.size()), null);
  }

  private Stage after(String earlier) {
    return new Stage(title, language, arguments, earlier);
  }
}
