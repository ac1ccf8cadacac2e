package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;
import rechenwerk.core.Location;

/** Holds the runs of a book against what its chapters and approvals expect. */
final class Checker {
  private static final int SHOWN_LINES = 20;

  /** The errors of one cell; none if it passes. */
  record Verdict(Cell cell, List<Diagnostic> errors) {}

  /** A verdict on each cell, and the problems that belong to no cell. */
  record Report(List<Verdict> verdicts, List<Diagnostic> general) {
    List<Diagnostic> diagnostics() {
      Stream<Diagnostic> ofCells = verdicts.stream().flatMap(verdict -> verdict.errors().stream());
      return Stream.concat(general.stream(), ofCells).distinct().toList();
    }

    boolean passes() {
      return diagnostics().stream().noneMatch(Diagnostic::isError);
    }
  }

  private final BookFolder folder;
  private final Execution execution;

  Checker(BookFolder folder, Execution execution) {
    this.folder = folder;
    this.execution = execution;
  }

  Report check() {
    List<Verdict> verdicts = new ArrayList<>();
    for (Cell cell : execution.book().cells()) {
      verdicts.add(new Verdict(cell, errorsOf(cell)));
    }
    List<Diagnostic> general = new ArrayList<>(execution.problems());
    orphans().forEach(file -> general.add(orphaned(file)));
    return new Report(verdicts, general);
  }

  /** What is wrong with how the run ended. Such a run cannot be approved. */
  Optional<Diagnostic> endingError(CellRun run) {
    Cell cell = run.cell();
    List<Diagnostic> diagnostics = run.outcome().diagnostics();
    String last = diagnostics.isEmpty() ? "" : diagnostics.get(diagnostics.size() - 1).message();
    if (run.outcome().overBudget()) {
      return Optional.of(cell.error("is over its budget: " + last));
    }
    return switch (run.outcome().status()) {
      case USAGE -> Optional.of(cell.error("has wrong args: " + last));
      case SUCCESS ->
          cell.fails()
              ? Optional.of(cell.error("is marked %fails, but succeeds"))
              : Optional.empty();
      case FAILURE ->
          cell.fails()
              ? Optional.empty()
              : Optional.of(
                  cell.error("fails; mend it, or mark it %fails" + excerpt(run.standardError())));
    };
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
                difference.get().location(), message + advice + excerpt(run.output())));
      }
    }
    return errors;
  }

  /** How what was received differs from its approved file. */
  Optional<Diagnostic> approvalError(Approval approval) {
    Cell cell = approval.cell();
    String file = folder.shown(approval.file());
    String advice = "\nIf that is right, approve it: " + approveCommand(cell.id());
    if (!folder.exists(approval.file())) {
      return Optional.of(
          cell.error(
              "has no approved "
                  + approval.subject()
                  + ": "
                  + file
                  + " is missing"
                  + excerpt(approval.received())
                  + advice));
    }
    try {
      Comparison comparison =
          new Comparison(folder.read(approval.file(), Encoding.AUTO), approval.received());
      return comparison.agrees()
          ? Optional.empty()
          : Optional.of(
              cell.error(
                  "has changed its "
                      + approval.subject()
                      + " from "
                      + file
                      + "\n"
                      + comparison.diff()
                      + advice));
    } catch (Abort unreadable) {
      return Optional.of(
          cell.error("has a damaged approval, " + file + ": " + unreadable.getMessage() + advice));
    }
  }

  /** The approved files that nothing produces. Those of a cell that did not run well are spared. */
  List<String> orphans() {
    Set<String> expected = new HashSet<>();
    for (CellRun run : execution.runs().values()) {
      Approval.of(run).forEach(approval -> expected.add(approval.file()));
    }
    return Approval.filesIn(folder).stream()
        .filter(file -> !expected.contains(file) && !isInDoubt(Approval.ownerOf(file)))
        .toList();
  }

  /** Whether the cell exists, but has no good run to show which files it produces. */
  private boolean isInDoubt(BlockId owner) {
    CellRun run = execution.runs().get(owner);
    return run == null ? execution.book().cell(owner).isPresent() : endingError(run).isPresent();
  }

  private List<Diagnostic> errorsOf(Cell cell) {
    CellRun run = execution.runs().get(cell.id());
    if (run == null) {
      return List.of(execution.unplanned().get(cell.id()));
    }
    Optional<Diagnostic> ending = endingError(run);
    if (ending.isPresent()) {
      return List.of(ending.get());
    }
    List<Diagnostic> errors = new ArrayList<>();
    Approval.of(run).forEach(approval -> approvalError(approval).ifPresent(errors::add));
    errors.addAll(printedErrors(run));
    return errors;
  }

  private Diagnostic orphaned(String file) {
    BlockId owner = Approval.ownerOf(file);
    Optional<Cell> cell = execution.book().cell(owner);
    boolean pageExists = folder.exists(owner.page().file());
    Location location =
        cell.map(Cell::location)
            .orElse(pageExists ? Location.of(owner.page().file(), 1) : Location.of(file));
    String reason = cell.isPresent() ? "its cell no longer writes it" : "there is no cell " + owner;
    return Diagnostic.error(
        location,
        "orphaned approval "
            + folder.shown(file)
            + ": "
            + reason
            + "\nDelete it, or run: "
            + approveCommand(owner));
  }

  private String approveCommand(BlockId cell) {
    // The launchers say how they were called, so that the command can be pasted.
    String launcher = System.getProperty("rechenwerk.command", "jbang");

    return launcher
        + " book approve "
        + ShellWords.join(List.of(folder.written(), cell.toString()));
  }

  private static String excerpt(String text) {
    List<String> lines = text.lines().limit(SHOWN_LINES + 1).toList();
    StringBuilder excerpt = new StringBuilder();
    for (int index = 0; index < lines.size(); index++) {
      excerpt.append("\n  | ").append(index < SHOWN_LINES ? lines.get(index) : "...");
    }
    return excerpt.toString();
  }
}
