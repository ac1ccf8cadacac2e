package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.Specs;
import rechenwerk.Tools;
import rechenwerk.core.Budget;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;

/** The book itself: a test for each cell, and one for all that is not a cell. */
class ThisBookSpec {
  @TestFactory
  Stream<DynamicTest> cells() {
    // Reading the book takes seconds, which a run of other specs is spared.
    if (Approval.filesIn(ThisBook.FOLDER).stream().map(Approval::ownerOf).noneMatch(this::wants)) {
      return Stream.empty();
    }
    CellApprovals approvals = new CellApprovals(ThisBook.FOLDER, ThisBook.execution());
    return ThisBook.execution().runs().values().stream()
        .filter(run -> wants(run.cell().id()))
        .map(
            run ->
                DynamicTest.dynamicTest(run.cell().id().toString(), () -> approvals.verify(run)));
  }

  @Test
  void hasNoFaultyPageAndNoOrphanedApproval() {
    Execution execution = ThisBook.execution();

    assertEquals(
        "",
        execution.structuralProblems().stream()
            .map(Diagnostic::render)
            .collect(Collectors.joining()));
    assertEquals(List.of(), new ApprovedFiles(ThisBook.FOLDER, execution).orphans());
  }

  @Test
  void hasNoBrokenLink() {
    assertEquals(List.of(), SiteLinks.broken(ThisBook.built()));
  }

  @Test
  void aCellTestFailsWhenTheOutputChanges(@TempDir Path root) {
    new Notebook(root)
        .page("a", Notebook.greeting("c", "NEW"))
        .file("approved/a/c.approved.txt", "HELLO OLD\n");
    BookFolder folder = new BookFolder(root, ".", Encoding.AUTO);
    Execution execution =
        new Workshop(folder, Tools.languages(), Budget.CELL, Progress.silent()).execute();
    CellApprovals approvals = new CellApprovals(folder, execution);

    AssertionError failure =
        assertThrows(
            AssertionError.class, () -> execution.runs().values().forEach(approvals::verify));

    assertTrue(failure.getMessage().contains("-HELLO OLD\n+HELLO NEW"), failure.getMessage());
    assertTrue(Files.exists(root.resolve("build/received/a/c.received.txt")));
  }

  private boolean wants(BlockId cell) {
    return Specs.wants(getClass().getName() + " " + cell);
  }
}
