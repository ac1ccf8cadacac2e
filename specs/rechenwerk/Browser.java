package rechenwerk;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Headless Chromium, one for all specs. A spec that asks for it is skipped if there is none. */
public final class Browser {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration PAUSE = Duration.ofMillis(50);
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private static Browser shared;

  private final ChromeDriver driver;

  private Browser(Path chromium, Path chromedriver) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
    options.addArguments("--headless", "--disable-gpu", "--window-size=1280,900", "--no-first-run");
    options.addArguments("--disable-background-networking", "--disable-component-update");
    options.addArguments("--disable-sync", "--disable-quic");
    if (new UnixSystem().getUid() == 0) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build();
    driver = new ChromeDriver(service, options);
    Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
  }

  /** The browser, which is started for the first spec that asks. */
  public static synchronized Browser get() {
    if (shared == null) {
      Optional<Path> chromium = Installed.program("chromium");
      Optional<Path> chromedriver = Installed.program("chromedriver");
      assumeTrue(
          chromium.isPresent() && chromedriver.isPresent(),
          "chromium and chromedriver are not both on the PATH");
      shared = new Browser(chromium.get(), chromedriver.get());
    }
    return shared;
  }

  /** Selenium itself, for what is not here. */
  public ChromeDriver driver() {
    return driver;
  }

  /** Opens a page from the disk. */
  public Browser open(Path page) {
    driver.get(page.toUri().toString());
    return this;
  }

  /** The first element that a CSS selector finds. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The exact text of each element that a CSS selector finds. */
  public List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  /** Clicks the button with this label, within the element that a CSS selector finds. */
  public Browser press(String selector, String label) {
    WebElement button = find(selector).findElement(By.xpath(".//button[.='" + label + "']"));
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", button);
    button.click();
    return this;
  }

  /** Types into whatever has the focus. */
  public Browser type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    return this;
  }

  /** Types a key with Ctrl. */
  public Browser control(CharSequence key) {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
    return this;
  }

  /** Waits until a CSS selector, which has no backquote in it, finds something. */
  public Browser await(String selector) {
    return awaitThat("document.querySelector(`" + selector + "`)");
  }

  /** Waits until an expression of JavaScript is true. */
  public Browser awaitThat(String condition) {
    until(() -> evaluate("Boolean(" + condition + ")").equals("true"));
    return this;
  }

  /** Waits until a condition holds, and fails if that is never. */
  public static void until(BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(deadline), "the browser has not done what was expected");
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** The value of an expression of JavaScript, as text. */
  public String evaluate(String expression) {
    return String.valueOf(driver.executeScript("return " + expression));
  }
}
