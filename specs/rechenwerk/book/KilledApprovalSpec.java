package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.Processes;

/** {@code book approve} is killed while it writes. */
class KilledApprovalSpec {
  private static final int CELLS = 12;
  private static final int LINES = 20;
  private static final String NAME = "N".repeat(5_000);
  private static final String OLD = "HELLO OLD\n";

  @Test
  void eachApprovalIsWholeAndTheNextRunFinishesTheWork(@TempDir Path root)
      throws IOException, InterruptedException {
    Notebook notebook = new Notebook(root);
    List<String> approvals = new ArrayList<>();
    StringBuilder page = new StringBuilder();
    page.append(
        Notebook.block("deck", "", Notebook.GREETER + ("HI " + NAME + "$\n").repeat(LINES)));
    for (int number = 0; number < CELLS; number++) {
      page.append(Notebook.cell("c" + number, ",uses=deck", ""));
      approvals.add("approved/a/c" + number + ".approved.txt");
    }
    notebook.page("a", page.toString());
    approvals.forEach(file -> notebook.file(file, OLD));

    Processes.killAtFirstWrite(root, root.resolve("approved/a"), "book", "approve");

    Set<String> whole = Set.of(OLD, ("HELLO " + NAME + "\n").repeat(LINES));
    approvals.forEach(file -> assertTrue(whole.contains(notebook.read(file)), file));
    notebook.approved().book("check").expect(0);
  }
}
