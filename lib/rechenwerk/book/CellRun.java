package rechenwerk.book;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Outcome;
import rechenwerk.core.Tool;

/**
 * What running a cell gave.
 *
 * @param source the content of the file that it ran
 * @param files the files that it wrote, in the order of their names
 */
record CellRun(
    CellPlan plan,
    byte[] source,
    String standardOutput,
    String standardError,
    List<WrittenFile> files,
    Outcome outcome) {

  /** The failure of a cell that needs a binary file from a cell which wrote none. */
  static CellRun withoutFile(CellPlan plan) {
    String writer = Diagnostic.quote(plan.from().orElseThrow().cell().id().name());
    Diagnostic lack =
        Diagnostic.error(
            plan.cell().location(), "the cell " + writer + " wrote no file; name one in its args");
    Outcome outcome = new Outcome(ExitStatus.USAGE, List.of(lack), 0, false);
    return new CellRun(plan, new byte[0], "", lack.render(), List.of(), outcome);
  }

  Cell cell() {
    return plan.cell();
  }

  /** The cell's output as it is approved: standard output, then standard error. */
  String output() {
    boolean lineOpen = !standardOutput.isEmpty() && !standardOutput.endsWith("\n");
    return standardOutput + (lineOpen && !standardError.isEmpty() ? "\n" : "") + standardError;
  }

  /** The file that it wrote for a tool: the one with the tool's ending, or else the first. */
  Optional<WrittenFile> fileFor(Tool reader) {
    return files.stream()
        .filter(file -> file.name().endsWith("." + reader.fileExtension()))
        .findFirst()
        .or(() -> files.stream().findFirst());
  }

  /** What is wrong with how the run ended. Such a run cannot be approved. */
  Optional<Diagnostic> endingError() {
    if (outcome.overBudget()) {
      return Optional.of(cell().error("is over its budget: " + lastMessage()));
    }
    if (outcome.status() == ExitStatus.USAGE) {
      return Optional.of(cell().error("has wrong args: " + lastMessage()));
    }
    boolean failed = outcome.status() == ExitStatus.FAILURE;
    if (failed && !cell().fails()) {
      String advice = "fails; mend it, or mark it %fails";
      return Optional.of(cell().error(advice + Excerpt.of(standardError)));
    }
    if (!failed && cell().fails()) {
      return Optional.of(cell().error("is marked %fails, but succeeds"));
    }
    return Optional.empty();
  }

  /** What the program itself printed. The diagnostics are the end of standard error. */
  String outputWithoutDiagnostics() {
    String output = output();
    int rendered = outcome.diagnostics().stream().mapToInt(each -> each.render().length()).sum();
    return output.substring(0, output.length() - rendered);
  }

  private String lastMessage() {
    List<Diagnostic> diagnostics = outcome.diagnostics();
    return diagnostics.isEmpty() ? "" : diagnostics.get(diagnostics.size() - 1).message();
  }
}
