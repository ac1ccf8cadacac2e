package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** Everything that fails a check, and where it is reported. */
class CheckSpec {
  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  @Test
  void aChangedOutputShowsADiffAndTheCommand() {
    notebook.page("a", greeting("c", "WORLD")).approved().book("check").expect(0);

    notebook
        .page("a", greeting("c", "WORLD "))
        .book("check")
        .expect(
            1,
            "chapters/a.adoc:4: error: cell 'c' has changed",
            "\n-HELLO WORLD\n+HELLO WORLD␣\n",
            "book approve . a#c\n");
  }

  @Test
  void aMissingApprovalIsNamedInsideAnInclude() {
    notebook
        .file("chapters/part/_cells.adoc", "Text.\n\n" + greeting("c", "X"))
        .page("a", "include::part/_cells.adoc[leveloffset=+1]\n");

    notebook
        .book("check")
        .expect(
            1, "chapters/part/_cells.adoc:4: error: cell 'c' has no approved output", "| HELLO X");
  }

  @Test
  void anOrphanedApprovalIsNamed() {
    notebook.page("a", greeting("c", "X")).approved();
    notebook
        .file("approved/a/gone.approved.txt", "")
        .file("approved/old/c.approved.txt", "")
        .file("approved/a/c.tree.approved.svg", "");

    notebook
        .book("check")
        .expect(
            1,
            "chapters/a.adoc:1: error: orphaned approval approved/a/gone.approved.txt",
            "approved/old/c.approved.txt: error: orphaned",
            "chapters/a.adoc:4: error: orphaned approval approved/a/c.tree");
  }

  @Test
  void aChangedPictureFails() {
    notebook.page("a", cell("c", ",args=\"--tree tree.svg\"", GREETER)).approved();
    notebook.page("a", cell("c", ",args=\"--tree tree.svg\"", GREETER.replace("HI", "HO")));

    notebook
        .book("check")
        .expect(1, "has changed its tree.svg from approved/a/c.tree.approved.svg");
  }

  @Test
  void howAnApprovalWasSavedDoesNotMatter() {
    notebook
        .page("a", greeting("c", "Jörg"))
        .file("approved/a/c.approved.txt", "\ufeffHELLO Jörg\r\n")
        .file("approved/README.md", "notes");

    notebook.book("check").expect(0);
  }

  @Test
  void addedProseDoesNotChangeAnOutput() {
    String failing = cell("c%fails", "", "$?$!0 (+-*/)\nA$\n!FE$\n$$\nA$\n");
    notebook.page("a", failing).approved();
    assertTrue(notebook.read("approved/a/c.approved.txt").contains("chapters/a.adoc:7:1: error"));

    notebook.page("a", "More prose.\n\n" + failing).book("check").expect(0);
  }

  @Test
  void addedProseDoesNotChangeAMessageThatNamesAnotherLine() {
    String doubled = "[source#c%run%fails,ps440]\n----\nSEGMENT S; FULL A, A FINIS\n----\n";
    notebook.page("a", doubled).approved();
    assertTrue(notebook.read("approved/a/c.approved.txt").contains("already declared in line 5"));

    notebook.page("a", "More prose.\n\n" + doubled).book("check").expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [source#c%run,cobol]                      | cell 'c' has the unknown language 'cobol'
          [source#c%run,book]                       | cell 'c' has the unknown language 'book'
          [source#c%run,stage2,uses=x]              | unknown reference in 'uses'
          [source#c,stage2,uses=x]                  | unknown reference in 'uses'
          [source#c%run,stage2,input=x]             | unknown reference in 'input'
          [source#c%run,stage2,files=x]             | unknown reference in 'files'
          [source#c%run,stage2,from=b#x]            | unknown reference in 'from': there is no page
          [printed,of=x]                            | unknown reference in 'of'
          [printd,of=c]                             | 'of' belongs to a block like [printed
          [source#c,stage2,run]                     | 'run' has no effect without %run
          [printed]                                 | a printed result names its cell
          [source#c%run,stage2,uses=c]              | 'uses' goes in a circle: c -> c
          [source#c%run,stage2,from=c]              | 'from' goes in a circle: c -> c
          [source%run,stage2]                       | a cell needs an id
          [source%run,stage2,id=../up]              | a cell needs an id
          [#c%run]                                  | a cell is a source block with a language
          [source#c%fails,stage2]                   | '%fails' has no effect without %run
          [source#c%run%fails,stage2]               | cell 'c' is marked %fails, but succeeds
          [source#c%run,stage2,args=nothing.s2]     | cell 'c' fails; mend it
          [source#c%run,stage2,args=--nope]         | cell 'c' has wrong args: unknown option
          [source#c%run,stage2,args="a 'b"]         | a quote in 'args' is not closed
          [source#c%run%fails,stage2,args=--max-steps=5] | cell 'c' is over its budget
          """)
  void aFaultyBlockIsNamedInsideAnInclude(String attributes, String expected) {
    notebook
        .file("chapters/_part.adoc", attributes + "\n----\n" + GREETER + "----\n")
        .page("a", "include::_part.adoc[]\n");

    notebook.book("check").expect(1, "chapters/_part.adoc:2: error: " + expected);
  }

  @ParameterizedTest
  @CsvSource({"!F10, '200,000,000 steps'", "!F13, 1 MB of output"})
  void anEndlessCellIsOverItsBudget(String write, String limit) {
    String loop = "999999999999!F7$\n" + "x".repeat(1_000) + write + "$\n!F8$\n";
    notebook.page("a", cell("c", "", "$?$!0 (+-*/)\nGO$\n" + loop + "$$\nGO$\n"));

    notebook.book("check").expect(1, "chapters/a.adoc:4: error: cell 'c' is over its", limit);
  }

  @Test
  void aDuplicateIdIsNamedWhereItIsRepeated() {
    notebook.page("a", greeting("c", "A")).approved();
    notebook
        .file("chapters/_again.adoc", greeting("c", "A"))
        .page("a", greeting("c", "A") + "include::_again.adoc[]\n");

    notebook.book("check").expect(1, "chapters/_again.adoc:2: error: duplicate id 'c'");
  }

  @ParameterizedTest
  @CsvSource({
    "none.adoc[], there is no such file",
    "_part.adoc[], it includes itself",
    "../../outside.adoc[], it lies outside the book's folder",
    "a.adoc[tag=none], it has no tag none",
    "a.adoc[lines=99], it has no lines 99"
  })
  void aFaultyIncludeIsNamedAtItsDirective(String target, String reason) {
    notebook
        .file("chapters/_part.adoc", "Text.\n\ninclude::" + target + "\n")
        .page("a", "include::_part.adoc[]\n");

    notebook.book("check").expect(1, "chapters/_part.adoc:3: error: cannot include", reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"include::_deck.s2[]", "ifdef::unset[]\nx\nendif::[]\ny", "[a]\n[[b]]"})
  void aCellIsNamedAtItsOwnLineWhateverItStartsWith(String text) {
    notebook
        .file("chapters/_deck.s2", GREETER)
        .page("a", "[source#c%run,cobol]\n.Title\n// comment\n----\n" + text + "\n----\n");

    notebook.book("check").expect(1, "chapters/a.adoc:6: error: cell 'c' has the unknown language");
  }

  @Test
  void aCellWhoseAttributesAreDroppedFails() {
    notebook
        .page("a", "* item\n" + greeting("c", "A"))
        .book("check")
        .expect(1, "chapters/a.adoc:5: error: the attributes above");
  }

  @Test
  void pagesInALinkedFolderAreChecked() throws IOException {
    notebook.page("a", "").file("elsewhere/b.adoc", greeting("c", "A"));
    Files.createSymbolicLink(notebook.root().resolve("chapters/part"), Path.of("../elsewhere"));

    notebook.book("check").expect(1, "chapters/part/b.adoc:2: error: cell 'c' has no approved");
  }

  @Test
  void aCellCannotRaiseItsBudget() {
    notebook.page("a", cell("c", ",args=--max-steps=9999", GREETER));

    notebook.book("check", "--max-steps=5").expect(1, "budget of 5 steps");
  }

  @Test
  void aLinkDoesNotLeadOutOfTheFolder(@TempDir Path elsewhere) throws IOException {
    notebook.page("a", "include::_link.adoc[]\n\ninclude::none.adoc[opts=optional]\n");
    Files.createSymbolicLink(
        notebook.root().resolve("chapters/_link.adoc"),
        Files.writeString(elsewhere.resolve("text"), "Text."));

    assertEquals(
        1, notebook.book("check").expect(1, "it lies outside").outcome().diagnostics().size());
  }

  @Test
  void anUnclosedBlockFails() {
    notebook
        .page("a", "....\n" + greeting("swallowed", "A"))
        .book("check")
        .expect(1, "chapters/a.adoc:3: error: unterminated");
  }

  @Test
  void aMisspeltAttributeIsAWarning() {
    notebook
        .page("a", "[source#c%rnu,stage2]\n----\nx\n----\n")
        .book("check")
        .expect(0, "warning: unknown attribute '%rnu'");
    notebook.page("a", greeting("c", "A") + "[printed%hole,of=c]\n----\nHELLO A\n----\n");
    notebook.book("approve").expect(0, "warning: unknown attribute '%hole'");
  }

  @Test
  void allErrorsOfARunAreReportedAndPutIntoTheXml() {
    notebook.page("a", greeting("good", "A") + greeting("bad", "B")).approved();
    notebook
        .page("a", greeting("good", "A") + greeting("bad", "<&>"))
        .page("b", "include::none.adoc[]\n");

    Transcript run =
        notebook.book("check", "--junit", "report.xml").expect(1, "a.adoc:13:", "b.adoc:3:");

    assertEquals("Cells that hold: 1 of 2; other errors: 1\n", run.out());
    String xml = notebook.read("report.xml");
    assertTrue(xml.contains("tests=\"3\" failures=\"2\""), xml);
    assertTrue(xml.contains("<testcase classname=\"a\" name=\"good\"/>"), xml);
    assertTrue(xml.contains("+HELLO &lt;&amp;&gt;"), xml);
  }

  @Test
  void filesAreNamedFromWhereTheUserStands() {
    notebook.file("my notes/chapters/a.adoc", greeting("c", "A"));

    notebook
        .book("check", "my notes")
        .expect(1, "my notes/chapters/a.adoc:2:", "book approve 'my notes' a#c");
    notebook.book("check").expect(1, "chapters: error: there is no such folder");
  }
}
