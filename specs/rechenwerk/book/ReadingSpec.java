package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import rechenwerk.Browser;

/** Search, themes, the phone layout and the keyboard, in a browser and from the disk. */
class ReadingSpec {
  private static final String LIGHT = "rgb(253, 251, 246)";
  private static final String DARK = "rgb(28, 27, 25)";
  private static final Map<String, Object> PHONE =
      Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false);

  @TempDir private static Path folder;
  private Browser browser;

  @BeforeAll
  static void build() {
    String wide = "----\n" + "WIDE ".repeat(40) + "\n----\n\n";
    new Notebook(folder)
        .page("a", "Zones.\n\n== Jumps\n\nA german:Großseite[page] of schedules (2.3.1).\n")
        .page("b", "== Zones\n\nIF only <img src=x> held schedules.\n")
        .page("part/c", wide + Notebook.greeting("c", "THERE") + "image::d.svg[]\n")
        .file("chapters/part/d.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='700'/>")
        .approved()
        .book("build")
        .expect(0);
  }

  @BeforeEach
  void start() {
    browser = Browser.get();
    preferTheme("light");
    open("part/c");
  }

  @AfterEach
  void leaveTheBrowserAsItWas() {
    if (browser != null) {
      emulate("setScriptExecutionDisabled", Map.of("value", false));
      emulate("clearDeviceMetricsOverride", Map.of());
      preferTheme("");
      browser.evaluate("localStorage.clear()");
    }
  }

  @Test
  void aResultLeadsToItsSection() {
    search("schedule jum").type(Keys.ENTER).awaitThat("location.hash === '#_jumps'");
    assertEquals(List.of("Title of a"), browser.texts("h1"));
  }

  @ParameterizedTest
  @CsvSource({
    "zones, Zones; Title of a",
    "scheduling if, Zones",
    "2.3.1 GROSSSEITE, Jumps",
    "there, Title of part/c",
    "zones jumps, ''",
    "^there:~*, Title of part/c"
  })
  void findsTheSectionsThatHaveEveryWord(String query, String titles) {
    List<String> found = search(query).texts(".search strong");
    List<String> expected = titles.isEmpty() ? List.of() : List.of(titles.split("; "));
    assertEquals(expected, found);
  }

  @Test
  void anExcerptMarksTheWordAndStaysText() {
    search("held").type(Keys.ARROW_DOWN);
    assertEquals(List.of("IF only <img src=x> held schedules."), browser.texts("a:focus p"));
    assertEquals(List.of("held"), browser.texts(".search mark"));
    assertFalse(browser.type(Keys.ESCAPE).find(".search").isDisplayed());
  }

  @Test
  void theThemeFollowsTheSystemUntilItIsSwitched() {
    assertEquals(List.of(LIGHT, "none"), List.of(paper(), drawingFilter()));
    preferTheme("dark");
    assertEquals(DARK, paper());
    assertTrue(drawingFilter().contains("invert"));

    browser.find("#book-theme-button").click();
    assertEquals(List.of(LIGHT, "none"), List.of(paper(), drawingFilter()));
    open("a");
    assertEquals(LIGHT, paper());

    browser.find("#book-theme-button").click();
    browser.await("#book-theme-button[aria-pressed=true]");
    preferTheme("light");
    assertEquals(LIGHT, paper());
  }

  @Test
  void theKeyboardSkipsToTheTextAndScrollsAListing() {
    browser.await("pre[tabindex]").type(Keys.TAB);
    assertEquals(List.of("Skip to the text"), browser.texts(":focus"));
    browser.type(Keys.ENTER, Keys.TAB, Keys.ARROW_RIGHT);
    browser.awaitThat("document.querySelector('main pre').scrollLeft > 0");
    assertEquals("solid", browser.find("pre:focus").getCssValue("outline-style"));
  }

  @Test
  void aPhoneWithoutScriptsShowsSourceOutputAndContents() {
    emulate("setDeviceMetricsOverride", PHONE);
    emulate("setScriptExecutionDisabled", Map.of("value", true));
    open("part/c");

    assertEquals(Notebook.GREETER + "HI THERE$", browser.find(".cell-source pre").getText());
    assertEquals("HELLO THERE", browser.find(".cell-output pre").getText());
    assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    assertFalse(browser.find("#book-search-button").isDisplayed());
    assertFalse(browser.find(".contents").isDisplayed());
    browser.find("#book-contents-button").click();
    assertEquals("Title of part/c", browser.find(".contents [aria-current]").getText());
  }

  private Browser search(String query) {
    return browser.type("/", query).awaitThat("window.bookIndex");
  }

  private void open(String page) {
    browser.open(folder.resolve(Site.TARGET).resolve(page + ".html"));
  }

  private String paper() {
    return browser.evaluate("getComputedStyle(document.body).backgroundColor");
  }

  private String drawingFilter() {
    return browser.find("main img").getCssValue("filter");
  }

  private void preferTheme(String theme) {
    Map<String, String> feature = Map.of("name", "prefers-color-scheme", "value", theme);
    emulate("setEmulatedMedia", Map.of("features", List.of(feature)));
  }

  private void emulate(String command, Map<String, Object> parameters) {
    browser.driver().executeCdpCommand("Emulation." + command, parameters);
  }
}
