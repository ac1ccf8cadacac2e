package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.block;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.Tools;
import rechenwerk.book.preview.Snapshot;
import rechenwerk.core.Budget;
import rechenwerk.core.Encoding;

/** What a change to a book's files makes {@code book serve} redo, and what it then shows. */
class PreviewSpec {
  private final List<String> console = new ArrayList<>();
  private Notebook notebook;
  private BookFolder folder;
  private Workshop workshop;
  private Execution execution;
  private List<Article> articles;

  @BeforeEach
  void writeABook(@TempDir Path root) {
    notebook =
        new Notebook(root)
            .page("a", block("macros", "", "include::../greeter.s2[]\n"))
            .page("b", cell("user", ",uses=a#macros", "HI USER$\n") + greeting("own", "OWN"))
            .page("c", greeting("apart", "APART") + "include::_extra.adoc[opts=optional]\n")
            .file("greeter.s2", GREETER)
            .approved();
    folder = new BookFolder(root, ".", Encoding.AUTO);
    workshop = new Workshop(folder, Tools.languages(), Budget.CELL, Progress.silent());
    execution = workshop.execute();
    articles = workshop.articles(execution);
  }

  @Test
  void proseBelowTheCellsRunsNoCell() {
    notebook.file("chapters/b.adoc", notebook.read("chapters/b.adoc") + "More.\n");

    assertEquals(List.of("read b", "wrote b"), redone());
    assertEquals(List.of(), redone());
  }

  @Test
  void anIncludeReachesTheCellsThatUseItsBlock() {
    notebook.file("greeter.s2", GREETER.replace("HELLO", "GOOD DAY"));

    assertEquals(List.of("read a", "ran b#user", "wrote a", "wrote b"), redone());
    assertTrue(articles.get(1).html().contains("GOOD DAY USER"));
  }

  @Test
  void aCellFollowsTheCellThatItTakesItsSourceFrom() {
    notebook.page("d", cell("next", ",uses=a#macros,from=c#apart", ""));
    assertEquals(List.of("read d", "ran d#next", "wrote d"), redone());

    notebook.page("c", greeting("apart", "ANOTHER"));
    assertEquals(List.of("read c", "ran c#apart", "ran d#next", "wrote c", "wrote d"), redone());
  }

  @Test
  void anOptionalIncludeThatAppearsIsNoticed() {
    notebook.file("chapters/_extra.adoc", "Extra.\n");

    assertEquals(List.of("read c", "wrote c"), redone());
  }

  @Test
  void aPrintedResultMarksItsCellInAnotherPage() {
    notebook.page("d", "[printed,of=c#apart]\n----\nHELLO APART\n----\n");

    assertEquals(List.of("read d", "wrote c", "wrote d"), redone());
    assertTrue(articles.get(2).html().contains("agrees with the report"));
  }

  @Test
  void aNewPageCanChangeWhatAReferenceMeans() {
    notebook.page("part/user", cell("user", ",uses=near#macros", "HI X$\n"));
    redone();
    notebook.page("part/near", block("macros", "", GREETER));

    assertTrue(redone().contains("ran part/user#user"));
  }

  @Test
  void aChangedApprovalRedoesOnlyTheCheck() {
    Preview preview = preview();
    Snapshot before = preview.current();
    assertSame(before, preview.current());

    notebook.file("approved/c/apart.approved.txt", "HELLO AGAIN AND AGAIN\n");

    assertNotSame(before, preview.current());
    assertTrue(latest().contains("-HELLO AGAIN AND AGAIN\n+HELLO APART"), latest());
    assertEquals(List.of(), redone());
  }

  @Test
  void picturesAndPagesComeAndGo() {
    Preview preview = preview();
    notebook.file("chapters/dot.svg", "<svg/>").page("new", "Text.\n");
    assertEquals("<svg/>", text(preview, "dot.svg"));
    assertTrue(text(preview, "a.html").contains("new.html"));

    notebook.file("chapters/dot.svg", "<svg></svg>");
    folder.delete("chapters/new.adoc");

    assertEquals("<svg></svg>", text(preview, "dot.svg"));
    assertFalse(preview.current().files().containsKey("new.html"));
    assertFalse(text(preview, "a.html").contains("new.html"));
  }

  @Test
  void afterChangesTheSiteIsThatOfAFullBuild() {
    Preview preview = preview();
    notebook.file("greeter.s2", GREETER.replace("HELLO", "GOOD DAY"));
    preview.current();
    notebook.page("d", "[printed,of=c#apart]\n----\nHELLO APART\n----\n").approved();
    notebook.book("build").expect(0);

    List<String> built = notebook.filesUnder(Site.TARGET);
    assertEquals(built, List.copyOf(preview.current().files().keySet()));
    built.forEach(
        name -> assertEquals(notebook.read(Site.TARGET + "/" + name), text(preview, name)));
  }

  @Test
  void itOutlivesAFaultyPageAndAMissingFolder() {
    Preview preview = preview();
    notebook.page("c", "[printed]\n----\nnever closed\n");
    assertTrue(text(preview, "c.html").contains("Title of c"));
    assertTrue(latest().contains("unterminated"), latest());

    folder.delete("chapters");
    assertSame(preview.current(), preview.current());
    assertTrue(latest().contains("there is no such folder"), latest());

    notebook.page("back", "Text.\n");
    assertTrue(text(preview, "back.html").contains("Text."));
  }

  @Test
  void aLineThatOnlyLooksLikeAttributesShowsAsWritten() {
    notebook.page("c", "----\n[one,two]\n[[three]]\n----\n");

    assertTrue(text(preview(), "c.html").contains("[one,two]\n[[three]]<"));
  }

  private Preview preview() {
    return new Preview(folder, workshop, console::add);
  }

  private String latest() {
    return console.get(console.size() - 1);
  }

  private static String text(Preview preview, String name) {
    return new String(preview.current().files().get(name), StandardCharsets.UTF_8);
  }

  /** Makes another pass, and names all that is not the very object that it was before. */
  private List<String> redone() {
    Execution before = execution;
    List<Article> articlesBefore = articles;
    execution = workshop.execute();
    articles = workshop.articles(execution);
    return Stream.of(
            fresh(before.book().pages(), execution.book().pages(), page -> "read " + page.id()),
            fresh(
                before.runs().values(), execution.runs().values(), run -> "ran " + run.cell().id()),
            fresh(articlesBefore, articles, article -> "wrote " + article.page().id()))
        .flatMap(List::stream)
        .toList();
  }

  private static <T> List<String> fresh(
      Collection<T> before, Collection<T> after, Function<T, String> name) {
    return after.stream()
        .filter(each -> before.stream().noneMatch(old -> old == each))
        .map(name)
        .toList();
  }
}
