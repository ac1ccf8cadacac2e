package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.Processes;
import rechenwerk.Transcript;
import rechenwerk.core.Workspace;
import rechenwerk.disk.DiskWorkspace;

/** A run is killed while it writes a dataset. */
class KilledWriteSpec {
  private static final String OPEN = "OPEN F UPON DISC UPDATE SEQ (8) ALPHA;";
  private static final String SUM =
      OPEN + "TO 50000 REPEAT GET F EDIT (I) (F(1), SKIP); J = J + I; END; CALL SHOW(J);";

  @Test
  void theDatasetIsAllOldOrAllNew(@TempDir Path folder) throws IOException, InterruptedException {
    Workspace files = new DiskWorkspace(folder);
    String create = "CREATE F UPON DISC UPDATE (50001) SEQ (8) ALPHA;";
    Bench.run(files, create + filling(1), "", "--disk", "data").expect(0);
    Bench.install(files, OPEN + filling(2));

    Processes.killAtFirstWrite(
        folder, folder.resolve("data"), "pearl", "run", Bench.PROGRAM, "--disk", "data");

    Transcript sum = Bench.run(files, SUM, "", "--disk", "data").expect(0);
    assertTrue(Set.of("50000", "100000").contains(Bench.printed(sum).get(0)), sum.out());
  }

  private static String filling(int digit) {
    return "TO 50000 REPEAT PUT F EDIT (" + digit + ") (F(1), SKIP); END; CLOSE F;";
  }
}
