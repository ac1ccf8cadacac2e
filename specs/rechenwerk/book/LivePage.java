package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openqa.selenium.Keys;
import rechenwerk.Browser;

/** A page of a built notebook in the browser, and what a reader does with its cells. */
record LivePage(Notebook notebook, Browser browser) {
  /** Opens a page for a reader who has made no edits yet. */
  static LivePage fresh(Notebook notebook, String page) {
    LivePage live = new LivePage(notebook, Browser.get());
    live.visit("index").browser().evaluate("localStorage.clear()");
    return live.visit(page);
  }

  LivePage visit(String page) {
    browser.open(notebook.root().resolve(Site.TARGET).resolve(page + ".html"));
    return this;
  }

  LivePage press(String block, String label) {
    browser.press("#" + block, label);
    return this;
  }

  /** Replaces the text of a block, key by key. */
  LivePage edit(String block, String text) {
    return press(block, "Edit").retype(text);
  }

  /** Replaces the text of the editor that has the focus, or is about to get it. */
  LivePage retype(String text) {
    browser.await(".live-editor textarea:focus").control("a").type(text);
    return this;
  }

  LivePage controlEnter() {
    browser.control(Keys.ENTER);
    return this;
  }

  /** Waits for a run to end, and expects the state in which it leaves the cell. */
  LivePage expect(String cell, String state) {
    browser.await("#" + cell + ":not([data-state=running])");
    assertEquals(state, browser.find("#" + cell).getDomAttribute("data-state"), status(cell));
    return this;
  }

  String status(String block) {
    return browser.texts("#" + block + " .live-status").get(0);
  }

  /** What the last run in the browser printed. */
  String output(String cell) {
    return String.join("", browser.texts("#" + cell + " .live-result pre"));
  }

  /** Does something that saves a file into the folder, and returns the file's text. */
  String download(Path folder, String name, Runnable action) {
    Map<String, Object> behaviour = Map.of("behavior", "allow", "downloadPath", folder.toString());
    browser.driver().executeCdpCommand("Browser.setDownloadBehavior", behaviour);
    action.run();
    Browser.until(() -> Files.exists(folder.resolve(name)));
    return new Notebook(folder).read(name);
  }
}
