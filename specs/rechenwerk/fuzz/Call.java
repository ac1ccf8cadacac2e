package rechenwerk.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import rechenwerk.Transcript;
import rechenwerk.cell.ShellWords;
import rechenwerk.core.Budget;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/**
 * One run of a tool with all that it reads.
 *
 * @param parts the files by name, and {@link #INPUT} and {@link #ARGUMENTS}; a character stands for
 *     a byte, so that a tape or a broken encoding is damaged like any text
 */
record Call(Tool tool, SortedMap<String, String> parts) {
  static final String INPUT = "standard-input";

  /** One argument in each line. */
  static final String ARGUMENTS = "arguments";

  private static final long OUTPUT_BYTES = 100_000;

  static Call of(Tool tool, List<String> arguments, String input) {
    return new Call(tool, new TreeMap<>()).withArguments(arguments).withText(INPUT, input);
  }

  Call with(String name, String bytes) {
    SortedMap<String, String> changed = new TreeMap<>(parts);
    changed.put(name, bytes);
    return new Call(tool, changed);
  }

  Call with(String name, byte[] bytes) {
    return with(name, new String(bytes, StandardCharsets.ISO_8859_1));
  }

  Call withText(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Call withArguments(List<String> arguments) {
    return withText(ARGUMENTS, String.join("\n", arguments));
  }

  String toolName() {
    return tool.usage().name();
  }

  List<String> arguments() {
    return new String(bytes(ARGUMENTS), StandardCharsets.UTF_8).lines().toList();
  }

  Transcript run(long steps) {
    MemoryWorkspace workspace = new MemoryWorkspace();
    parts.keySet().forEach(name -> workspace.put(name, bytes(name)));
    return Transcript.of(
        tool, workspace, bytes(INPUT), arguments(), new Budget(steps, OUTPUT_BYTES));
  }

  /** Writes the parts as files, and the line that repeats the run as {@code run.sh}. */
  void save(Path folder, long steps) throws IOException {
    for (String name : parts.keySet()) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), bytes(name));
    }
    String command = "rechenwerk " + toolName() + " " + ShellWords.join(arguments());
    Files.writeString(
        folder.resolve("run.sh"), command + " --max-steps " + steps + " < " + INPUT + "\n");
  }

  private byte[] bytes(String name) {
    return parts.get(name).getBytes(StandardCharsets.ISO_8859_1);
  }
}
