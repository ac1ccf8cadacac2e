package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tape goes from the cell that wrote it to the cell that runs it. */
class BinaryFileSpec {
  /** 063077 at 400: the count -1, the address, 0114302 to make the sum zero, and the word. */
  private static final String DATA_BLOCK = "ff ff 00 01 c2 98 3f 66";

  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  @Test
  void aTapeIsRunApprovedAndExtractedByteForByte() throws IOException {
    notebook.page("a", geasm("-o halt.ab --fields a.svg") + nova(",from=halt", "")).approved();
    notebook.book("check").expect(0);
    notebook.book("extract").expect(0);

    String dump = notebook.read("approved/a/halt.halt.ab.approved.hex").strip().replace('\n', ' ');
    byte[] extracted = Files.readAllBytes(notebook.root().resolve("build/cells/a/run.ab"));
    assertEquals("00400  063077\n1 instruction\n", notebook.read("approved/a/run.approved.txt"));
    assertTrue(dump.contains(DATA_BLOCK), dump);
    assertArrayEquals(HexFormat.ofDelimiter(" ").parseHex(dump), extracted);
  }

  @Test
  void theCellThatItComesFromMustWriteAFile() {
    notebook.page("a", geasm("--image") + nova(",from=halt", ""));

    notebook.book("approve").expect(1, "the cell 'halt' wrote no file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {",from=halt | HALT", "'' | ''"})
  void aCellForATapeHasAFromAndNoText(String attributes, String text) {
    notebook.page("a", geasm("-o halt.ab") + nova(attributes, text + "\n"));

    notebook.book("check").expect(1, "runs a binary file; leave it empty");
  }

  private static String geasm(String arguments) {
    return """
    [source#halt%%run,geasm,args="--machine nova %s"]
    ----
            .LOC 400
    START:  HALT
            .END START
    ----

    """
        .formatted(arguments);
  }

  private static String nova(String attributes, String text) {
    return """
    [source#run%%run,nova,args="--dump 400 --time"%s]
    ----
    %s----
    """
        .formatted(attributes, text);
  }
}
