package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import rechenwerk.core.Diagnostic;

/** Makes the approved files say what the cells now produce. */
final class Approver {
  private final BookFolder folder;
  private final Execution execution;
  private final Checker checker;
  private final ApprovedFiles approved;

  Approver(BookFolder folder, Execution execution) {
    this.folder = folder;
    this.execution = execution;
    this.approved = new ApprovedFiles(folder, execution);
    this.checker = new Checker(folder, execution);
  }

  /**
   * Approves the runs that ended as they should, tells of each change, and returns the problems.
   */
  List<Diagnostic> approve(Selection selection, Consumer<String> changes) {
    List<Diagnostic> problems = new ArrayList<>(execution.structuralProblems());
    // While a page is broken, its cells may be hidden rather than gone, or lack some of their
    // lines.
    if (problems.stream().anyMatch(Diagnostic::isError)) {
      return problems;
    }
    for (CellRun run : execution.runs().values()) {
      Optional<Diagnostic> ending = run.endingError();
      if (ending.isPresent()) {
        problems.add(ending.get());
      } else {
        write(run, changes);
        // No approval can mend these, so they do not stop it; the check still fails on them.
        checker
            .printedErrors(run)
            .forEach(error -> problems.add(Diagnostic.warning(error.location(), error.message())));
      }
    }
    for (String orphan : approved.orphans()) {
      if (selection.covers().test(Approval.ownerOf(orphan))) {
        folder.delete(orphan);
        changes.accept("removed " + folder.shown(orphan));
      }
    }
    return problems;
  }

  private void write(CellRun run, Consumer<String> changes) {
    for (Approval approval : Approval.of(run)) {
      if (approved.errorOf(approval).isPresent()) {
        folder.write(approval.file(), approval.received());
        changes.accept("approved " + folder.shown(approval.file()));
      }
    }
  }
}
