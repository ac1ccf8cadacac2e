package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.disk.DiskWorkspace;

/** Datasets last between runs in the folder of {@code --disk}, and nothing is lost there. */
class DiskSpec {
  /** Files of format version 1, which every later version must open. They are never changed. */
  private static final Path SAMPLES = Path.of("specs/samples");

  private static final String OPEN_V1 = "OPEN F TITLE 'V1' UPON DISC UPDATE DIR BASIC (4) FIXED;";
  private static final String DATA = "DECLARE B BIT(4), S CHAR(6), P DURATION, C CLOCK;";

  @TempDir private Path folder;

  @Test
  void opensTheSamplesOfVersion1() throws IOException {
    install("disk-V1.dataset");
    install("tape-V1.dataset");
    String statements =
        """
        MOVE F TO (I, U, B, S); MOVE F POS (3) TO (P, C, V);
        PUT LP EDIT (I, U - 0.3, B, S) (F(8), E(9,2), X, B1(5), A(6), SKIP);
        PUT LP EDIT (P, C, V) (D(22,1), T(8), E(9,2), SKIP);
        OPEN G UPON TAPE INPUT SEQ (8) ALPHA;
        GET G EDIT (I, S, J) (F(3), A(5), (2)SKIP, F(3)); PUT LP EDIT (I, S, J) (F(2), A(4), F(2));
        """;
    assertEquals(
        List.of(
            "-8388608  .56E-16 0101 Ä's \\ ",
            "-0 HRS 01 MIN 30.5 SEC 9:05:00 .15E+201",
            "12 ZWÖ 3"),
        Bench.printed(run(DATA + OPEN_V1 + statements).expect(0)));
  }

  @Test
  void writesTheSamplesOfVersion1() throws IOException {
    run("""
    CREATE F TITLE 'V1' UPON DISC UPDATE (3) DIR BASIC (4) FIXED; U = 0.1;
    MOVE (-8388607 - 1, U + 0.2, '0101'B1, 'Ä''s \\ ') TO F;
    MOVE (0 SEC - 90.5 SEC, 9:5:0, 1.5E200) TO F POS (3); CLOSE F;
    CREATE G TITLE 'V1' UPON TAPE OUTPUT SEQ (8) ALPHA;
    PUT G EDIT (12, 'ZWÖ', 3) (F(3), X, A(4), (2)SKIP, F(3));
    """)
        .expect(0);
    for (String file : List.of("disk-V1.dataset", "tape-V1.dataset")) {
      assertEquals(Files.readString(SAMPLES.resolve(file)), Files.readString(inDisk(file)));
    }
  }

  @Test
  void aFailedRunKeepsWhatItClosedAndNoMore() {
    run("CALL FILL; PUT F EDIT (9) (F(2)); CLOSE G;").expect(1, "G is not open");
    Transcript next = run("OPEN F TITLE 'FIVE' UPON DISC INPUT SEQ (4) ALPHA; CALL NEXT;");
    assertEquals(List.of("1"), Bench.printed(next.expect(0)));
  }

  @Test
  void createDoesNotReplaceTheDatasetOfAnEarlierRunButDeleteRemovesIt() {
    run("CALL FILL;").expect(0);
    run("CALL FILL;").expect(1, "exists already");
    run("OPEN F UPON DISC INPUT SEQ (4) ALPHA; DELETE F;").expect(0);
    assertEquals(List.of(), filesInDisk());
  }

  @Test
  void titlesNeitherCollideNorLeaveTheFolder() {
    StringBuilder statements = new StringBuilder();
    for (String title : List.of("A", "a", "../A", "_61_", " A", "Ä")) {
      statements.append(
          "CREATE F TITLE '" + title + "' UPON DISC UPDATE SEQ (1) ALPHA; CLOSE F;\n");
    }
    run(statements.toString()).expect(0);
    assertEquals(
        Stream.of("A", "_20_A", "_2e__2e__2f_A", "_5f_61_5f_", "_61_", "_c4_")
            .map(stem -> "disk-" + stem + ".dataset")
            .toList(),
        filesInDisk());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dataset 1   | dataset 2     | :1: error: this dataset has version 2 of the format
          Rechenwerk  | Notes on a    | :1: error: the dataset is damaged: expected a line such as
          'V1'        | 'V2'          | its title belongs to disk-V2.dataset
          (4)         | (0)           | 0 is not between 1 and 100000
          records 3   | records 2     | :11: error: the dataset is damaged: 3 is not between 1 and 2
          records 3   | records 9999999 | is not between 0 and 2000000
          1.3 BIT     | 1.2 BIT       | out of order
          -8388608    | 8388608       | is not between
          E+200       | E+999         | too large for FLOAT
          5c          | x             | two hexadecimal digits
          9:05:00     | 29:05:00      | expected a CLOCK value
          end         | 3.4 FIXED 1   | it stops before the line 'end'
          3.3 FLOAT 1.5E+200 | end    | text follows the line 'end'
          """)
  void refusesADamagedOrNewerFileAndLeavesItAlone(String sound, String damage, String message)
      throws IOException {
    Path file = install("disk-V1.dataset");
    String damaged = Files.readString(file).replace(sound, damage);
    Files.writeString(file, damaged);

    run(OPEN_V1).expect(1, message);
    run("ON ERR GOTO OVER; " + OPEN_V1.replace("OPEN", "CREATE") + " OVER: ;").expect(1, message);
    assertEquals(damaged, Files.readString(file));
  }

  @Test
  void opensADatasetThatAnEditorHasSaved() throws IOException {
    Path file = install("tape-V1.dataset");
    Files.writeString(file, "\ufeff" + Files.readString(file).replace("\n", " \r\n") + "  \r\n");
    Transcript run =
        run("OPEN F UPON TAPE INPUT SEQ (8) ALPHA; GET F EDIT (I) (F(3)); CALL SHOW(I);");
    assertEquals(List.of("12"), Bench.printed(run.expect(0)));
  }

  @Test
  void saysWhenTheFolderCannotBeMade() throws IOException {
    Files.writeString(folder.resolve("data"), "");
    run("CALL FILL;").expect(1, "data/disk: error: cannot make the folder");
  }

  @Test
  void aCellHasAFolderToo() {
    MemoryWorkspace files = new MemoryWorkspace();
    Bench.run(files, "CALL FILL;", "", "--disk", "data").expect(0);
    assertTrue(files.written().containsKey("data.disk-FIVE.dataset"));
    Bench.run(files, "OPEN F UPON DISC INPUT SEQ (4) ALPHA; DELETE F;", "", "--disk", "data")
        .expect(0);
    assertEquals(Set.of("bench.prl"), files.written().keySet());
  }

  private Transcript run(String statements) {
    return Bench.run(new DiskWorkspace(folder), statements, "", "--disk", "data/disk");
  }

  private Path install(String sample) throws IOException {
    Files.createDirectories(inDisk(""));
    return Files.copy(SAMPLES.resolve(sample), inDisk(sample));
  }

  private Path inDisk(String file) {
    return folder.resolve("data/disk").resolve(file);
  }

  private List<String> filesInDisk() {
    return Stream.of(inDisk("").toFile().list()).sorted().toList();
  }
}
