package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.block;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.cell.ShellWords;

/** The commands that write into a notebook: approve, init and extract. */
class ApproveSpec {
  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "'', a/one a/two part/b/three",
    "., a/one a/two part/b/three",
    ". a, a/one a/two",
    "chapters/a.adoc, a/one a/two",
    "part, part/b/three",
    "a#two, a/two",
    ". one three, a/one part/b/three"
  })
  void approvesWhatIsNamed(String operands, String expected) {
    notebook
        .page("a", greeting("one", "1") + greeting("two", "2"))
        .page("part/b", greeting("three", "3"));

    notebook.book(("approve " + operands).split(" ")).expect(0);

    assertEquals(
        expected, String.join(" ", notebook.filesUnder("approved")).replace(".approved.txt", ""));
  }

  @Test
  void removesOnlyTheOrphansOfWhatIsNamed() {
    notebook
        .page("a", greeting("c", "1") + greeting("old", "2"))
        .page("b", greeting("old", "3"))
        .approved();
    notebook.page("a", greeting("c", "1")).page("b", "").file("approved/a/notes.txt", "mine");

    notebook.book("approve", "a#c").expect(0);
    assertEquals(4, notebook.filesUnder("approved").size());
    notebook.book("approve", "a").expect(0);
    assertEquals(
        List.of("a/c.approved.txt", "a/notes.txt", "b/old.approved.txt"),
        notebook.filesUnder("approved"));
  }

  @Test
  void removesTheApprovalsOfADeletedPageAlone() {
    notebook.page("a", greeting("c", "1")).file("approved/gone/c.approved.txt", "");

    notebook.book("approve", "gone").expect(0);

    assertEquals(List.of(), notebook.filesUnder("approved"));
  }

  @Test
  void extractKeepsFilesOfOneNameApart() {
    notebook
        .page(
            "a",
            block("data", "", "mine\n")
                + cell("one", ",files=data", GREETER)
                + cell("two", ",files=b#data", GREETER))
        .page("b", block("data", "", "other\n"))
        .book("extract")
        .expect(0);

    assertEquals("mine\n", notebook.read("build/cells/a/one.files/data"));
    assertEquals("other\n", notebook.read("build/cells/a/two.files/data"));
  }

  @Test
  void keepsTheApprovalsOfCellsHiddenByAMissingInclude() {
    notebook
        .file("chapters/_cells.adoc", greeting("c", "1"))
        .page("a", "include::_cells.adoc[]\n")
        .approved();

    notebook.page("a", "include::_cels.adoc[]\n").book("approve").expect(1, "cannot include");

    assertEquals("HELLO 1\n", notebook.read("approved/a/c.approved.txt"));
  }

  @Test
  void keepsTheApprovalsOfACellThatNowFails() {
    notebook.page("a", cell("c", ",args=--tree=t.svg", GREETER + "HI 1$\n")).approved();

    notebook
        .page("a", cell("c", ",args=--tree=t.svg", "no flags\n"))
        .book("approve")
        .expect(1, "cell 'c' fails");

    assertEquals("HELLO 1\n", notebook.read("approved/a/c.approved.txt"));
    assertEquals(
        List.of("a/c.approved.txt", "a/c.t.approved.svg"), notebook.filesUnder("approved"));
  }

  @Test
  void initStartsANotebookThatBuildsAndOverwritesNothing() {
    notebook.file("Büch er/.gitignore", "mine\n").book("init", "Büch er").expect(0);
    notebook.book("build", "Büch er").expect(0);

    assertTrue(notebook.read("Büch er/build/site/index.html").contains("HELLO WORLD"));
    assertEquals("mine\n", notebook.read("Büch er/.gitignore"));
    notebook.book("init", "Büch er").expect(1, "there is a book here already");
  }

  @Test
  void extractWritesAFileAndAJbangLineThatGivesTheSameOutput()
      throws IOException, InterruptedException {
    notebook.page(
        "a",
        block("greeter", "", GREETER)
            + block("cards", "", "HI TWO$\n")
            + cell("c", ",uses=greeter,input=cards,args=\"--dialect report\"", "HI ONE$\n"));

    String line = "jbang stage2 c.s2 --dialect report - < c.input";
    assertEquals("(cd build/cells/a && " + line + ")\n", notebook.book("extract").expect(0).out());
    assertEquals(GREETER + "HI ONE$\n", notebook.read("build/cells/a/c.s2"));

    String jbang =
        "jbang() { "
            + ShellWords.quote(Path.of("build.sh").toAbsolutePath().toString())
            + " jbang --quiet \"$@\"; }; . \"$0\"";
    Process script =
        new ProcessBuilder(
                "sh", "-c", jbang, notebook.root().resolve("build/cells/a/c.sh").toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "HELLO ONE\nHELLO TWO\n",
        new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, script.waitFor());
  }
}
