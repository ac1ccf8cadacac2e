package rechenwerk.book;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rechenwerk.cell.ShellWords;

/**
 * {@code book extract}: each cell as a file, and beside it a script with the {@code jbang} line
 * that runs it. The line cannot go into the file itself, since STAGE 2 allows nothing before its
 * flags.
 */
final class Extractor {
  static final String TARGET = "build/cells";

  /** An entry of a JBang catalog. */
  private record Alias(
      @SerializedName("script-ref") String script,
      String main,
      List<String> arguments,
      List<String> classpaths) {}

  private final BookFolder folder;
  private final Execution execution;

  Extractor(BookFolder folder, Execution execution) {
    this.folder = folder;
    this.execution = execution;
  }

  /** Writes the files, and returns for each cell a command that runs it from the current folder. */
  List<String> extract() {
    List<String> commands = new ArrayList<>();
    folder.regenerate(
        TARGET,
        target -> {
          folder.write(target + "/jbang-catalog.json", catalog());
          for (CellRun run : execution.runs().values()) {
            String page = "/" + folderOf(run.cell());
            String line = write(run, target + page + "/");
            commands.add(
                "(cd " + ShellWords.quote(folder.shown(TARGET + page)) + " && " + line + ")");
          }
        });
    return commands;
  }

  /** A cell with files has a folder to itself, since another's files may have the same names. */
  private static String folderOf(Cell cell) {
    return cell.id().page().path()
        + (cell.files().isEmpty() ? "" : "/" + cell.id().name() + ".files");
  }

  private String write(CellRun run, String target) {
    CellPlan plan = run.plan();
    String name = run.cell().id().name();
    folder.write(target + plan.job().fileName(), run.result().source());
    plan.files().forEach(file -> folder.write(target + file.id().name(), file.text().text()));
    String line = "jbang " + run.cell().language() + " " + ShellWords.join(plan.job().arguments());
    if (plan.input().isPresent()) {
      folder.write(target + name + ".input", plan.input().get().text().text());
      line += " < " + name + ".input";
    }
    String script = "# " + run.cell().id() + "\ncd \"$(dirname \"$0\")\" || exit\n" + line + "\n";
    folder.write(target + name + ".sh", "#!/bin/sh\n" + script);
    folder.root().resolve(target + name + ".sh").toFile().setExecutable(true);
    return line;
  }

  /** Aliases for the jars that are running, so that the lines work in anyone's notebook. */
  private String catalog() {
    Map<String, Alias> aliases = new TreeMap<>();
    for (CellRun run : execution.runs().values()) {
      aliases.computeIfAbsent(run.cell().language(), Extractor::alias);
    }
    Gson json = new GsonBuilder().setPrettyPrinting().create();
    return json.toJson(Map.of("aliases", aliases)) + "\n";
  }

  private static Alias alias(String tool) {
    List<String> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(jar -> Path.of(jar).toAbsolutePath().normalize().toString())
            .toList();
    List<String> libraries = jars.subList(1, jars.size());
    return new Alias(jars.get(0), "rechenwerk.cli.Rechenwerk", List.of(tool), libraries);
  }
}
