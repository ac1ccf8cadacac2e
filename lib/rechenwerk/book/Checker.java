package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;

/** Holds the runs of a book against what its chapters and approvals expect. */
final class Checker {
  /** The errors of one cell; none if it passes. */
  record Verdict(Cell cell, List<Diagnostic> errors) {}

  /** A verdict on each cell, and the problems that belong to no cell. */
  record Report(List<Verdict> verdicts, List<Diagnostic> general) {
    List<Diagnostic> diagnostics() {
      Stream<Diagnostic> ofCells = verdicts.stream().flatMap(verdict -> verdict.errors().stream());
      return Stream.concat(general.stream(), ofCells).distinct().toList();
    }

    String summary() {
      long holding = verdicts.stream().filter(verdict -> verdict.errors().isEmpty()).count();
      long others = general.stream().filter(Diagnostic::isError).count();
      String rest = others == 0 ? "" : "; other errors: " + others;
      return "Cells that hold: " + holding + " of " + verdicts.size() + rest;
    }

    boolean passes() {
      return diagnostics().stream().noneMatch(Diagnostic::isError);
    }
  }

  private final ApprovedFiles approved;
  private final Execution execution;

  Checker(BookFolder folder, Execution execution) {
    this.approved = new ApprovedFiles(folder, execution);
    this.execution = execution;
  }

  Report check() {
    List<Verdict> verdicts = new ArrayList<>();
    for (Cell cell : execution.book().cells()) {
      verdicts.add(new Verdict(cell, errorsOf(cell)));
    }
    List<Diagnostic> general = new ArrayList<>(execution.problems());
    approved.orphans().forEach(file -> general.add(approved.errorOfOrphan(file)));
    return new Report(verdicts, general);
  }

  /** The printed results of the run's cell that do not hold. */
  List<Diagnostic> printedErrors(CellRun run) {
    List<Diagnostic> errors = new ArrayList<>();
    String cell = "cell " + Diagnostic.quote(run.cell().id().name());
    for (PrintedResult printed : execution.book().printedResultsOf(run.cell().id())) {
      Optional<PrintedResult.Difference> difference = printed.differenceFrom(run);
      if (printed.erratum().isPresent() && difference.isEmpty()) {
        String message = "this result is marked as an erratum, but " + cell + " reproduces it";
        errors.add(Diagnostic.error(printed.location(), message));
      } else if (printed.erratum().isEmpty() && difference.isPresent()) {
        String message =
            "printed result not reproduced: " + cell + " " + difference.get().description();
        String advice = "; if the report is wrong, add erratum=\"why\"";
        errors.add(
            Diagnostic.error(
                difference.get().location(), message + advice + Excerpt.of(run.output())));
      }
    }
    return errors;
  }

  private List<Diagnostic> errorsOf(Cell cell) {
    CellRun run = execution.runs().get(cell.id());
    if (run == null) {
      return List.of(execution.unplanned().get(cell.id()));
    }
    Optional<Diagnostic> ending = run.endingError();
    if (ending.isPresent()) {
      return List.of(ending.get());
    }
    List<Diagnostic> errors = new ArrayList<>();
    Approval.of(run).forEach(approval -> approved.errorOf(approval).ifPresent(errors::add));
    errors.addAll(printedErrors(run));
    return errors;
  }
}
