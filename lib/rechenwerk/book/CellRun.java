package rechenwerk.book;

import java.util.List;
import java.util.Optional;
import rechenwerk.cell.Result;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Outcome;

/** A cell of the book, and what running it gave. */
record CellRun(CellPlan plan, Result result) {
  Cell cell() {
    return plan.cell();
  }

  Outcome outcome() {
    return result.outcome();
  }

  String output() {
    return result.output();
  }

  /** What is wrong with how the run ended. Such a run cannot be approved. */
  Optional<Diagnostic> endingError() {
    if (outcome().overBudget()) {
      return Optional.of(cell().error("is over its budget: " + lastMessage()));
    }
    if (outcome().status() == ExitStatus.USAGE) {
      return Optional.of(cell().error("has wrong args: " + lastMessage()));
    }
    boolean failed = outcome().status() == ExitStatus.FAILURE;
    if (failed && !cell().fails()) {
      String advice = "fails; mend it, or mark it %fails";
      return Optional.of(cell().error(advice + Excerpt.of(result.standardError())));
    }
    if (!failed && cell().fails()) {
      return Optional.of(cell().error("is marked %fails, but succeeds"));
    }
    return Optional.empty();
  }

  /** What the program itself printed. The diagnostics are the end of standard error. */
  String outputWithoutDiagnostics() {
    String output = output();
    int rendered = outcome().diagnostics().stream().mapToInt(each -> each.render().length()).sum();
    return output.substring(0, output.length() - rendered);
  }

  private String lastMessage() {
    List<Diagnostic> diagnostics = outcome().diagnostics();
    return diagnostics.isEmpty() ? "" : diagnostics.get(diagnostics.size() - 1).message();
  }
}
