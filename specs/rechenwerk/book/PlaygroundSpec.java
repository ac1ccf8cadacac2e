package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import rechenwerk.Browser;
import rechenwerk.Tools;
import rechenwerk.core.Tool;

/** The playground of a notebook that has no cells of its own. */
class PlaygroundSpec {
  private static final String PLAYGROUND = "playground";

  private static Notebook notebook;
  private LivePage page;
  private Browser browser;

  @BeforeAll
  static void build(@TempDir Path root) {
    Browser.get();
    notebook = new Notebook(root).page("a", "Prose.\n");
    notebook.book("build").expect(0);
  }

  @BeforeEach
  void open() {
    page = LivePage.fresh(notebook, PLAYGROUND);
    browser = page.browser();
  }

  @Test
  void everyLanguageHasAnExampleThatPassesEveryStage() {
    assertEquals(
        Tools.languages().names(), String.join(", ", browser.texts("#playground-language option")));
    for (Tool tool : Tools.languages().tools()) {
      choose(tool.usage().name());
      for (WebElement tab : browser.driver().findElements(By.className("live-tab"))) {
        page.press("playground-stages", tab.getText());
        browser.await("#playground:not([data-state=running])");
        String stage = tool.usage().name() + ", " + tab.getText() + ": " + page.output(PLAYGROUND);
        assertEquals("Done.", page.status(PLAYGROUND), stage);
      }
    }
  }

  @Test
  void pearlPrintsTheSameOnEachMachine() {
    choose("pearl");

    for (String stage : List.of("Run", "mincal run", "Nova run")) {
      page.press("playground-stages", stage).expect(PLAYGROUND, "done");
      assertEquals(" 1   1\n 2   4\n 3   9\n 4  16\n 5  25\n", page.output(PLAYGROUND), stage);
    }
  }

  @Test
  void aStageIsSparedTheOptionsOfOtherCommands() {
    choose("ps440");
    browser.find("#playground-options").sendKeys("--time", Keys.ENTER);
    assertTrue(page.expect(PLAYGROUND, "done").output(PLAYGROUND).contains("cycles"));
    page.press("playground-stages", "Machine code").expect(PLAYGROUND, "done");

    browser.find("#playground-options").sendKeys("s", Keys.ENTER);
    assertTrue(page.expect(PLAYGROUND, "failed").output(PLAYGROUND).contains("option '--times'"));

    browser.find("#playground-options").sendKeys(" '", Keys.ENTER);
    page.expect(PLAYGROUND, "failed");
    assertEquals("Failed: a quote is left open in the options.", page.status(PLAYGROUND));
  }

  @Test
  void aSharedLinkShowsItsProgramAndWaitsToBeRun() {
    write(Notebook.GREETER + "HI <b>Ä&#+%$");
    page.press(PLAYGROUND, "Share");
    String link = browser.find("#playground-link").getDomProperty("value");

    LivePage.fresh(notebook, "a");
    browser.driver().get(link);

    assertEquals("HI <b>Ä&#+%$", browser.await(".ace_line").texts(".ace_line").get(4));
    assertEquals("false", browser.evaluate("'rechenwerkToolchain' in window"));
    page.expect(PLAYGROUND, "stale").press(PLAYGROUND, "Run").expect(PLAYGROUND, "done");
    assertEquals("HELLO <b>Ä&#+%\n", page.output(PLAYGROUND));
  }

  @Test
  void aLinkedCommandWithoutStageGetsTheFirstTab() {
    browser.evaluate("location.hash = 'language=ps440&command=job'");

    browser.awaitThat("document.querySelector('.live-tab').title === 'ps440 job'");
    assertEquals(List.of("Job"), browser.texts(".live-tab[aria-selected=true]"));
  }

  @Test
  void aLinkToAnUnknownLanguageSaysSo() {
    browser.evaluate("location.hash = 'language=cobol'");

    browser.await(".live-status[data-state=failed]");
    assertTrue(page.status(PLAYGROUND).contains("language that this book does not have"));
  }

  @Test
  void aProgramSurvivesReloadingUntilTheExampleIsAskedFor() {
    write(Notebook.GREETER + "HI ZOE$");

    page.visit(PLAYGROUND).press(PLAYGROUND, "Run").expect(PLAYGROUND, "done");
    assertEquals("HELLO ZOE\n", page.output(PLAYGROUND));

    page.press(PLAYGROUND, "Example").press(PLAYGROUND, "Run").expect(PLAYGROUND, "done");
    assertTrue(page.output(PLAYGROUND).startsWith("HELLO, ADA\n"));
  }

  @Test
  void opensFilesAsPeopleSaveThem(@TempDir Path folder) {
    String deck = (Notebook.GREETER + "HI JÖRG$\n").replace("\n", "\r\n");
    new Notebook(folder)
        .file("deck.s2", deck.getBytes(Charset.forName("windows-1252")))
        .file("more.txt", "HI ÄNNE$".getBytes(StandardCharsets.UTF_16));

    browser.find("#playground-open").sendKeys(folder.resolve("deck.s2").toString());
    browser.awaitThat("document.querySelector('.ace_content')?.textContent.includes('JÖRG')");
    browser.find("#playground-add").sendKeys(folder.resolve("more.txt").toString());
    browser.await(".live-editor:nth-child(3)");
    browser.find("#playground-options").sendKeys("more.txt", Keys.ENTER);

    assertEquals("HELLO JÖRG\nHELLO ÄNNE\n", page.expect(PLAYGROUND, "done").output(PLAYGROUND));
  }

  @Test
  void aTapeComesBackAsItWasOpened(@TempDir Path folder) {
    choose("nova");
    new Notebook(folder).file("old.ab", "\0\u0001tape");

    browser.find("#playground-open").sendKeys(folder.resolve("old.ab").toString());
    browser.await(".live-status[data-state=stale]:not(:empty)");

    String saved = page.download(folder, "program.ab", () -> page.press(PLAYGROUND, "Download"));
    assertEquals("\0\u0001tape", saved);
  }

  @Test
  void aLaterStageShowsTheErrorOfAnEarlierOne() {
    choose("ps440");
    write("SEGMENT S;\nRA := NOWHERE\nFINIS");

    page.press("playground-stages", "Machine code").expect(PLAYGROUND, "failed");

    assertTrue(page.output(PLAYGROUND).startsWith("program:2:7: error: "), page.output(PLAYGROUND));
    browser.await(".live-error-line");
  }

  private void choose(String language) {
    browser.find("#playground-language").findElement(By.xpath("*[.='" + language + "']")).click();
  }

  private void write(String program) {
    browser.await(".live-editor:not([hidden]) .ace_line").find(".ace_scroller").click();
    page.retype(program);
  }
}
