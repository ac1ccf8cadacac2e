package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.block;
import static rechenwerk.book.Notebook.cell;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import rechenwerk.Browser;

/** A reader edits and runs the cells of a notebook that is opened from the disk. */
class LiveCellSpec {
  private static final String SCRIPT = "</script><script>document.title='run'</script><b>";
  private static final String NOVA =
      """
      [source#tape%run,geasm,args="--machine nova -o sum.ab"]
      ----
      START: HALT
       .END START
      ----

      [source#machine%run,nova,from=tape,args="--time"]
      ----
      ----

      """;

  /** It counts in two registers, since the Nova notices a state that comes again. */
  private static final String ENDLESS = "START: INC 0,0,SNR\nINC 1,1\nJMP START\n.END START";

  private static Notebook notebook;
  private LivePage page;

  @BeforeAll
  static void build(@TempDir Path root) {
    Browser.get();
    notebook =
        new Notebook(root)
            .page(
                "a",
                block("greeter", "", GREETER)
                    + cell("hello", ",uses=greeter", "HI ADA$\n")
                    + cell("tree", ",uses=greeter,args=\"--tree tree.svg\"", "")
                    + block("cards", "", "HI BOB$\n")
                    + cell("reader", ",uses=greeter,input=cards", "")
                    + cell("filed", ",uses=greeter,files=cards,args=cards", "")
                    + cell("markup", ",uses=greeter", "HI " + SCRIPT + "$\n")
                    + NOVA)
            .page("b", cell("far", ",uses=a#greeter", "HI EVE$\n"))
            .page("c", "[source#again%run,nova,from=a#tape,args=\"--time\"]\n----\n----\n")
            .approved();
    notebook.book("build").expect(0);
  }

  @BeforeEach
  void open() {
    page = LivePage.fresh(notebook, "a");
  }

  @Test
  void theToolchainIsLoadedByTheFirstRun() {
    String loaded = "'rechenwerkToolchain' in window";
    assertEquals("false", page.browser().evaluate(loaded));

    page.press("hello", "Run").expect("hello", "agrees");

    assertEquals("HELLO ADA\n", page.output("hello"));
    assertEquals("true", page.browser().evaluate(loaded));
  }

  @Test
  void anEditDiffersSurvivesReloadingAndCanBeReset() {
    page.edit("hello", "HI ZOE$").expect("hello", "stale").controlEnter();
    assertEquals("HELLO ZOE\n", page.expect("hello", "differs").output("hello"));
    assertEquals("Differs from the approved output.", page.status("hello"));

    assertEquals("HELLO ZOE\n", page.visit("a").expect("hello", "differs").output("hello"));

    page.browser().await("#hello .ace_line");
    assertEquals("", page.press("hello", "Reset").expect("hello", "approved").output("hello"));
    assertTrue(page.browser().find("#hello .cell-source").isDisplayed());
    page.visit("a").expect("hello", "approved");
  }

  @Test
  void resetClosesTheEditorsOfTextAndInput() {
    page.edit("hello", "HI ZOE$").press("hello", "Input").retype("HI LEA$");

    page.press("hello", "Reset").expect("hello", "approved");

    assertEquals(List.of(), page.browser().texts("#hello .live-editor:not([hidden])"));
  }

  @Test
  void anEditThatChangesNoOutputAgrees() {
    page.edit("hello", "HI ADA$ a comment").controlEnter().expect("hello", "agrees");
  }

  @Test
  void cellsAndPicturesFollowTheBlockThatTheyUseOnAnyPage() {
    page.edit("greeter", "$?$!0 (+-*/)\nHI ?$\nBYE !10$\n$\nQ$\n$$").controlEnter();

    assertEquals("BYE ADA\n", page.expect("hello", "differs").output("hello"));
    page.expect("tree", "differs").expect("tape", "approved");
    assertNotEquals(picture(".live-approved"), picture(".live-result"));
    page.browser().awaitThat("document.querySelector('#tree .live-result img').naturalWidth > 0");
    assertEquals("BYE EVE\n", page.visit("b").expect("far", "differs").output("far"));
    assertEquals("Differs from the approved output. Edited: a#greeter.", page.status("far"));
  }

  @Test
  void cellsFollowTheCellThatGivesTheirSourceOnAnyPage() {
    page.edit("tape", "START: INC 0,0\nINC 0,0\nHALT\n.END START").controlEnter();

    assertEquals("3 instructions\n", page.expect("machine", "differs").output("machine"));
    assertEquals("3 instructions\n", page.visit("c").expect("again", "differs").output("again"));
  }

  @Test
  void inputAndFilesCanBeEdited() {
    page.press("reader", "Input").retype("HI KIM$").controlEnter();
    assertEquals("HELLO KIM\n", page.expect("reader", "differs").output("reader"));
    assertEquals("HELLO KIM\n", page.expect("filed", "differs").output("filed"));

    page.press("hello", "Input").retype("HI LEA$").controlEnter();
    assertEquals("HELLO ADA\nHELLO LEA\n", page.expect("hello", "differs").output("hello"));
  }

  @Test
  void aDiagnosticMarksItsLineUntilTheNextEdit() {
    page.edit("tape", "START: HALT\nJMP NOWHERE\n.END START").controlEnter();

    assertTrue(page.expect("tape", "differs").output("tape").contains("tape:2:5: error: "));
    page.browser().await("#tape .live-error-line").await("#tape .ace_error");
    assertEquals(List.of("2"), page.browser().texts("#tape .ace_gutter-cell.ace_error"));

    page.browser().type(" ").awaitThat("!document.querySelector('#tape .live-error-line')");
  }

  @Test
  void stopEndsAnEndlessProgramAndTheNextOneRuns() {
    page.edit("tape", ENDLESS).controlEnter().expect("tape", "differs");

    page.press("machine", "Stop").expect("machine", "stopped");

    page.press("hello", "Run").expect("hello", "agrees");
  }

  @Test
  void theBudgetEndsAnEndlessProgram() {
    page.edit("tape", ENDLESS).controlEnter().expect("machine", "differs");

    assertTrue(page.output("machine").contains("past its budget of 200,000,000 steps"));
    assertTrue(page.status("machine").contains("Stopped by its budget."));
  }

  @Test
  void markupInSourceAndOutputStaysText() {
    page.press("markup", "Run").expect("markup", "agrees");

    assertEquals("HELLO " + SCRIPT + "\n", page.output("markup"));
    assertEquals(List.of(), page.browser().texts("#markup :is(script, b)"));
    assertNotEquals("run", page.browser().evaluate("document.title"));
  }

  @Test
  void theKeyboardLeavesTheEditor() {
    page.edit("hello", "HI\tADA$").browser().type(Keys.ESCAPE, Keys.TAB);

    assertEquals("Edit", page.browser().evaluate("document.activeElement.textContent"));
    page.press("hello", "Run").expect("hello", "differs");
    assertEquals("HI\tADA$\n", page.output("hello"));
  }

  @Test
  void downloadGivesTheCellWithAllThatItUses(@TempDir Path folder) {
    page.edit("hello", "HI ZOË$");

    String saved = page.download(folder, "hello.s2", () -> page.press("hello", "Download"));

    assertEquals(GREETER + "HI ZOË$\n", saved);
  }

  @Test
  void copyPutsTheTextOnTheClipboard() {
    page.press("hello", "Copy").browser().await("#hello [data-state=copied]");

    page.edit("cards", "X").browser().control("a").control("v").type(Keys.BACK_SPACE);

    assertEquals("HELLO ADA\n", page.controlEnter().expect("reader", "differs").output("reader"));
  }

  @Test
  void aCellOpensInThePlayground() {
    page.press("filed", "Playground");
    Browser.until(() -> page.browser().driver().getCurrentUrl().contains("playground.html#"));

    page.press("playground", "Run").expect("playground", "done");

    assertEquals("HELLO BOB\n", page.output("playground"));
  }

  private String picture(String within) {
    return page.browser().find("#tree " + within + " img").getDomAttribute("src");
  }
}
