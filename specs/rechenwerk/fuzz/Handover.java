package rechenwerk.fuzz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import rechenwerk.Tools;
import rechenwerk.core.Tool;

/** What a compiler writes, as the input of the next tool. */
final class Handover {
  private static final Map<String, String> READERS = Map.of("pearl", "cimic", "ps440", "tas");
  private static final Pattern START = Pattern.compile("\\*/\\s*START \\w+\\s*/\\*");

  /** An insert, or a file that is a module in TAS: the compiler hands both on as they are. */
  private static final Pattern WRITTEN_TAS =
      Pattern.compile("\\*/|\\A\\s*\\w+\\.?\\s*=\\s*SEGM\\b");

  private Handover() {}

  static boolean isCompiler(Call call) {
    return READERS.containsKey(call.toolName());
  }

  /** A PS440 program without the one insert of TAS that every program needs in order to run. */
  static String withoutStart(String source) {
    return START.matcher(source).replaceAll("");
  }

  /** A command of the next tool on a compiler's output. */
  static Call next(Call compiling, String command, String translation) {
    Tool tool = Tools.language(READERS.get(compiling.toolName())).orElseThrow();
    String file = "compiled." + tool.fileExtension();
    return Call.of(tool, List.of(command, file), "").withText(file, translation);
  }

  /**
   * The call that must succeed since this one has. The next tool may find fault with written TAS,
   * but never with the compiler's own code. {@code ps440 check} assembles without linking.
   */
  static Optional<Call> check(Call call, String output) {
    List<String> arguments = call.arguments();
    if (!isCompiler(call) || arguments.size() != 2 || !arguments.get(0).equals("compile")) {
      return Optional.empty();
    }
    if (call.toolName().equals("pearl")) {
      return Optional.of(next(call, "print", output));
    }
    String file = arguments.get(1);
    return Optional.of(call.withArguments(List.of("check", file)))
        .filter(check -> !WRITTEN_TAS.matcher(call.parts().getOrDefault(file, "")).find());
  }
}
