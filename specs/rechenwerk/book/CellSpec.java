package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.block;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** What goes into a cell, and what comes out. */
class CellSpec {
  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  @Test
  void usesBlocksOfOtherPagesEachOnce() {
    notebook
        .page(
            "part/a",
            block("flags", "", "$?$!0 (+-*/)\n") + block("hi", ",uses=flags", "HI$\nHELLO$\n$$\n"))
        .page("part/b", cell("near", ",uses=a#flags;a.adoc#hi", "HI$\n"))
        .page("z", cell("far", ",uses=part/a#hi", "HI$\n"));

    assertEquals("HELLO\n", notebook.book("run", "near").expect(0).out());
    assertEquals("HELLO\n", notebook.book("run", ".", "z#far").expect(0).out());
  }

  @Test
  void takesInputFilesAndArguments() {
    notebook.page(
        "a",
        block("cards", "", "GO$\n")
            + block("data", "", "from the file\n")
            + cell(
                "c",
                ",input=cards,files=data,args=\"--channel '5=data' --dialect=report\"",
                "$?$!0 (+-*/)\nGO$\n5!F2$\n$$\n"));

    assertEquals("from the file\n", notebook.book("run", "c").expect(0).out());
  }

  @Test
  void takesItsSourceFromTheOutputOfALaterCell() {
    notebook.page(
        "a",
        cell("second", ",uses=greeter,from=first", "HI THERE$\n")
            + block("greeter", "", GREETER)
            + cell("first", "", "$?$!0 (+-*/)\nX$\nHI YOU$\nnot source!F14$\n$$\nX$\n"));

    assertEquals("HELLO YOU\nHELLO THERE\n", notebook.book("run", "second").expect(0).out());
  }

  @Test
  void keepsEveryCharacter() {
    String lines = "\tGrüße\t𝄞 \n\n  <1> {tabsize} &amp;  \t\n \n";
    notebook
        .file("chapters/a.adoc", "= T\n:tabsize: 4\n\n" + cell("c", "", GREETER + lines))
        .approved();

    assertEquals(lines, notebook.read("approved/a/c.approved.txt"));
  }

  @Test
  void keepsTrailingBlanksThroughIncludesAndConditions() {
    notebook
        .file("chapters/_rest.adoc", "two  \n")
        .page(
            "a",
            cell(
                "c",
                "",
                GREETER
                    + "one \n"
                    + "ifdef::unset[]\n"
                    + "no\n"
                    + "endif::[]\n"
                    + "include::_rest.adoc[]\n"
                    + "\\include::x[] \n"
                    + "three   \n"));

    assertEquals(
        "one \ntwo  \ninclude::x[] \nthree   \n", notebook.book("run", "c").expect(0).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void readsChaptersAndIncludesAsWindowsSavesThem(String charset) {
    String page = "= Maß\n\n" + cell("c", "", GREETER + "HI Jörg$\ninclude::_more.s2[]\n");
    notebook
        .file("chapters/a.adoc", page.replace("\n", "\r\n").getBytes(Charset.forName(charset)))
        .file("chapters/_more.s2", "HI €$\r\n\u001a".getBytes(Charset.forName(charset)));

    assertEquals("HELLO Jörg\nHELLO €\n", notebook.book("run", "c").expect(0).out());
  }

  @Test
  void pointsDiagnosticsIntoTheChapterAndItsIncludes() {
    notebook
        .file("chapters/_macros.s2", "unused\n$?$!0 (+-*/)\nC ?$\nis !14$\n$$\n")
        .page(
            "a",
            block("cards", "", "C 1$\nC 1+$\n")
                + cell("c", ",input=cards", "include::_macros.s2[lines=2..]\n"));

    notebook
        .book("run", "c")
        .expect(1, "chapters/_macros.s2:4:4: error:", "(called from chapters/a.adoc:6)");
  }

  @Test
  void findsCellsInListsTablesAndOtherBlocks() {
    notebook
        .page(
            "a",
            "* item\n+\n"
                + greeting("list", "A")
                + "== Section\n\nterm:: text\n+\n"
                + greeting("term", "B")
                + "[NOTE]\n====\n"
                + greeting("note", "C")
                + "====\n\n"
                + "|===\na|\n"
                + greeting("table", "D")
                + "|===\n")
        .approved()
        .book("build")
        .expect(0);

    for (String name : List.of("A", "B", "C", "D")) {
      assertTrue(
          notebook.read("build/site/a.html").contains("<pre>HELLO " + name + "</pre>"), name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"====\nText.\n\n@\n====", "* item\n+\n@", "|===\na|\n@\n|==="})
  void keepsBlanksAndPlacesOfACellIncludedWithinABlock(String frame) {
    notebook
        .file(
            "chapters/_cell.adoc",
            cell("c", ",args=--trace", GREETER + "[one] \n[[two]]\nHI A  \n"))
        .page("a", frame.replace("@", "include::_cell.adoc[]") + "\n");

    Transcript run = notebook.book("run", "c").expect(0, "chapters/_cell.adoc:9: HI A  \n");
    assertEquals("[one] \n[[two]]\nHELLO A  \n", run.out());
  }

  @Test
  void usesABlockThatHasOnlyAnAnchor() {
    notebook
        .file("chapters/_deck.s2", GREETER + "x \n")
        .page(
            "a", "[[deck]]\n----\ninclude::_deck.s2[]\ny \n----\n\n" + cell("c", ",uses=deck", ""));

    assertEquals("x \ny \n", notebook.book("run", "c").expect(0).out());
  }

  @Test
  void seesNoFileOfTheDisk() {
    notebook.file("secret.s2", "HI DISK$\n").page("a", cell("c", ",args=secret.s2", GREETER));

    assertEquals("", notebook.book("run", "c").expect(1, "secret.s2: error: cannot read").out());
  }

  @Test
  void runsInParallelWithStableOutput() {
    String slow = cell("slow", "", "$?$!0 (+-*/)\nGO$\n3000000!F7$\n!F8$\ndone$\n$$\nGO$\n");
    List<String> ids = IntStream.range(0, 30).mapToObj(number -> "c" + number).toList();
    notebook.page(
        "a", slow + ids.stream().map(id -> greeting(id, id)).collect(Collectors.joining()));

    List<String> said = notebook.book("approve").expect(0).out().lines().toList();

    assertEquals("approved approved/a/slow.approved.txt", said.get(0));
    for (String id : ids) {
      assertEquals("approved approved/a/" + id + ".approved.txt", said.get(ids.indexOf(id) + 1));
      assertEquals("HELLO " + id + "\n", notebook.read("approved/a/" + id + ".approved.txt"));
    }
  }

  @Test
  void asksWhichPageIfAnIdIsInSeveral() {
    notebook.page("a", greeting("c", "A")).page("b", greeting("c", "B"));

    notebook.book("run", "c").expect(2, "name one of a#c, b#c");
    notebook.book("run", "nothing").expect(2, "nothing in the book is called 'nothing'");
  }
}
