package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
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
  private static final BookFolder FOLDER = new BookFolder(Path.of(""), ".", Encoding.AUTO);

  @TestFactory
  Stream<DynamicTest> cells() {
    Execution execution =
        execute(FOLDER, cell -> Specs.wants(getClass().getName() + " " + cell.id()));
    CellApprovals approvals = new CellApprovals(FOLDER, execution);
    return execution.runs().values().stream()
        .map(
            run ->
                DynamicTest.dynamicTest(run.cell().id().toString(), () -> approvals.verify(run)));
  }

  @Test
  void hasNoFaultyPageAndNoOrphanedApproval() {
    Execution execution = execute(FOLDER, cell -> true);

    assertEquals(
        "",
        execution.structuralProblems().stream()
            .map(Diagnostic::render)
            .collect(Collectors.joining()));
    assertEquals(List.of(), new ApprovedFiles(FOLDER, execution).orphans());
  }

  @Test
  void hasNoBrokenLink() {
    assertEquals(List.of(), SiteLinks.broken(BuiltBook.get()));
  }

  @Test
  void aCellTestFailsWhenTheOutputChanges(@TempDir Path root) {
    new Notebook(root)
        .page("a", Notebook.greeting("c", "NEW"))
        .file("approved/a/c.approved.txt", "HELLO OLD\n");
    BookFolder folder = new BookFolder(root, ".", Encoding.AUTO);
    Execution execution = execute(folder, cell -> true);
    CellApprovals approvals = new CellApprovals(folder, execution);

    AssertionError failure =
        assertThrows(
            AssertionError.class, () -> execution.runs().values().forEach(approvals::verify));

    assertTrue(failure.getMessage().contains("-HELLO OLD\n+HELLO NEW"), failure.getMessage());
    assertTrue(Files.exists(root.resolve("build/received/a/c.received.txt")));
  }

  private static Execution execute(BookFolder folder, Predicate<Cell> wanted) {
    Book book = BookReader.read(folder, Progress.silent());
    List<Cell> cells = book.cells().stream().filter(wanted).toList();
    return Execution.of(
        book, cells, Tools.languages(), new CellRunner(Budget.CELL, Progress.silent()));
  }
}
