package rechenwerk.book;

import java.util.SortedMap;
import rechenwerk.core.Outcome;
import rechenwerk.core.SourceText;

/**
 * What running a cell gave.
 *
 * @param source the file that it ran
 * @param files the text files that it wrote, by name
 */
record CellRun(
    CellPlan plan,
    SourceText source,
    String standardOutput,
    String standardError,
    SortedMap<String, String> files,
    Outcome outcome) {

  Cell cell() {
    return plan.cell();
  }

  /** The cell's output as it is approved: standard output, then standard error. */
  String output() {
    boolean lineOpen = !standardOutput.isEmpty() && !standardOutput.endsWith("\n");
    return standardOutput + (lineOpen && !standardError.isEmpty() ? "\n" : "") + standardError;
  }

  /** What the program itself printed. The diagnostics are the end of standard error. */
  String outputWithoutDiagnostics() {
    String output = output();
    int rendered = outcome.diagnostics().stream().mapToInt(each -> each.render().length()).sum();
    return output.substring(0, output.length() - rendered);
  }
}
