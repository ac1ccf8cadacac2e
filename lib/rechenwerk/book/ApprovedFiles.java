package rechenwerk.book;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rechenwerk.cell.ShellWords;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;
import rechenwerk.core.Location;
import rechenwerk.core.SourceText;

/** Holds the files under {@code approved/} against what the cells produced. */
record ApprovedFiles(BookFolder folder, Execution execution) {
  /** How what was received differs from its approved file. */
  Optional<Diagnostic> errorOf(Approval approval) {
    Cell cell = approval.cell();
    String advice = "\nIf that is right, approve it: " + approveCommand(cell.id());
    return difference(approval).map(words -> cell.error(words + advice));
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

  Diagnostic errorOfOrphan(String file) {
    BlockId owner = Approval.ownerOf(file);
    String subject = "orphaned approval " + folder.shown(file) + ": ";
    String advice = "\nDelete it, or run: " + approveCommand(owner);
    Optional<Cell> cell = execution.book().cell(owner);
    if (cell.isPresent()) {
      return Diagnostic.error(
          cell.get().location(), subject + "its cell no longer writes it" + advice);
    }
    String page = owner.page().file();
    Location location = folder.exists(page) ? Location.of(page, 1) : Location.of(file);
    return Diagnostic.error(location, subject + "there is no cell " + owner + advice);
  }

  private Optional<String> difference(Approval approval) {
    String file = folder.shown(approval.file());
    if (!folder.exists(approval.file())) {
      String missing = "has no approved " + approval.subject() + ": " + file + " is missing";
      return Optional.of(missing + Excerpt.of(approval.received()));
    }
    try {
      SourceText approved = folder.read(approval.file(), Encoding.AUTO);
      Comparison comparison = new Comparison(approved, approval.received());
      String changed = "has changed its " + approval.subject() + " from " + file + "\n";
      return comparison.agrees() ? Optional.empty() : Optional.of(changed + comparison.diff());
    } catch (Abort unreadable) {
      return Optional.of("has a damaged approval, " + file + ": " + unreadable.getMessage());
    }
  }

  /** Whether the cell exists, but has no good run to show which files it produces. */
  private boolean isInDoubt(BlockId owner) {
    CellRun run = execution.runs().get(owner);
    return run == null ? execution.book().cell(owner).isPresent() : run.endingError().isPresent();
  }

  private String approveCommand(BlockId cell) {
    // The launchers say how they were called, so that the command can be pasted.
    String launcher = System.getProperty("rechenwerk.command", "jbang");
    String operands = ShellWords.join(List.of(folder.written(), cell.toString()));
    return launcher + " book approve " + operands;
  }
}
