package rechenwerk.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Outcome;
import rechenwerk.core.Tool;

/**
 * What running a cell gave.
 *
 * @param name the cell's
 * @param source the content of the file that it ran
 * @param files the files that it wrote, in the order of their names
 */
public record Result(
    String name,
    byte[] source,
    String standardOutput,
    String standardError,
    List<WrittenFile> files,
    Outcome outcome) {

  /** The cell's output as it is approved: standard output, then standard error. */
  public String output() {
    boolean lineOpen = !standardOutput.isEmpty() && !standardOutput.endsWith("\n");
    return standardOutput + (lineOpen && !standardError.isEmpty() ? "\n" : "") + standardError;
  }

  /** What a page shows of it: the streams that are not empty, then the files. */
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    panels.add(new Panel("Output", standardOutput, false));
    panels.add(new Panel("Standard error", standardError, false));
    files.forEach(file -> panels.add(Panel.of(file)));
    return panels.stream().filter(panel -> !panel.text().isEmpty()).toList();
  }

  /** The file that it wrote for a tool: the one with the tool's ending, or else the first. */
  Optional<WrittenFile> fileFor(Tool reader) {
    return files.stream()
        .filter(file -> file.name().endsWith("." + reader.fileExtension()))
        .findFirst()
        .or(() -> files.stream().findFirst());
  }
}
