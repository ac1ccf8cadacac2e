package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Browser;

/** What the server of {@code book serve} answers, and what it keeps to itself. */
class ServeSpec {
  private static final String SECRET = "not for readers";

  @TempDir static Path home;
  private static Notebook notebook;
  private static Serving server;

  @BeforeAll
  static void serve() throws InterruptedException {
    new Notebook(home).file("secret.txt", SECRET);
    notebook =
        new Notebook(home.resolve("book"))
            .page("index", Notebook.greeting("hello", "WORLD"))
            .page("größe und/index", "Text.\n")
            .file("secret.txt", SECRET)
            .file("chapters/_secret.txt", SECRET)
            .file("chapters/.secret.txt", SECRET)
            .file("chapters/dot.svg", "<svg/>")
            .approved();
    server = new Serving(notebook);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void itIsBoundToLoopback() {
    assertEquals("127.0.0.1", server.url().getHost());
  }

  @Test
  void itServesTheSiteWithItsTypes() throws IOException {
    assertTrue(server.get("/").contains("HELLO WORLD"));
    assertTrue(server.get("/gr%C3%B6%C3%9Fe%20und/?query").contains("Text."));
    assertTrue(server.get("/book.css").contains("text/css"));
    assertTrue(server.get("/dot.svg").contains("image/svg+xml"));
    assertTrue(
        server.send("HEAD / HTTP/1.1\r\nHost: localhost").matches("(?s)HTTP/1.1 200.*\r\n\r\n"));
    assertTrue(server.send("PUT / HTTP/1.1\r\nHost: localhost").startsWith("HTTP/1.1 405"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/secret.txt",
        "/../secret.txt",
        "/../../secret.txt",
        "/../../../secret.txt",
        "/%2e%2e/secret.txt",
        "/..%2f..%2fsecret.txt",
        "/%252e%252e/secret.txt",
        "/..%5csecret.txt",
        "/..\\secret.txt",
        "/%c0%ae%c0%ae/secret.txt",
        "/index.html%00",
        "/%",
        "/_secret.txt",
        "/.secret.txt",
        "/index.adoc",
        "/../approved/index/hello.approved.txt"
      })
  void itServesNothingElse(String path) throws IOException {
    String reply = server.get(path);

    assertTrue(reply.matches("(?s)HTTP/1.1 40[04].*"), reply);
    assertFalse(reply.contains(SECRET));
  }

  @Test
  void itFollowsNoLinkOutOfTheBook() throws IOException {
    Path link = notebook.root().resolve("chapters/link.txt");
    Files.createSymbolicLink(link, home.resolve("secret.txt"));
    String reply = server.get("/link.txt");
    Files.delete(link);

    assertTrue(reply.startsWith("HTTP/1.1 404"), reply);
    assertTrue(reply.contains("it lies outside the book's folder"), reply);
    assertFalse(reply.contains(SECRET));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: foreign.example",
        "Host: localhost.foreign.example",
        "Host: 127.0.0.1.foreign.example:4440",
        "Host: localhost\r\nHost: foreign.example",
        "Accept: */*"
      })
  void itRefusesAForeignHost(String header) throws IOException {
    String reply = server.send("GET / HTTP/1.1\r\n" + header);

    assertTrue(reply.startsWith("HTTP/1.1 403"), reply);
    assertFalse(reply.contains("HELLO"));
  }

  @Test
  void aFailureShowsInThePageAsText() throws IOException {
    String good = notebook.read("chapters/index.adoc");
    notebook.page("index", Notebook.greeting("hello", "<script>"));
    String failed = server.get("/");
    notebook.file("chapters/index.adoc", good);

    String panel = Jsoup.parse(failed).expectFirst("main #preview-problems pre").wholeText();
    assertTrue(panel.contains("-HELLO WORLD\n+HELLO <script>"), panel);
    assertTrue(panel.contains("book approve"), panel);
    assertFalse(server.get("/").contains("preview-problems"));
  }

  @Test
  void aWrongOrBusyPortIsRefused() {
    String port = Integer.toString(server.url().getPort());

    notebook.book("serve", "--port", port).expect(1, "is in use", "--port");
    notebook.book("serve", "--port", "65536").expect(2, "0 to 65535");
  }

  @Test
  void aFailureIsInViewWhereverTheWriterWasReading() {
    Browser browser = Browser.get();
    String longPage = "A line.\n\n".repeat(100);
    notebook.page("long", longPage);
    browser.driver().get(server.url() + "long.html");
    browser.evaluate("scrollTo(0, 2000)");

    notebook.page("long", longPage + Notebook.greeting("unapproved", "X"));
    browser.await("#preview-problems").awaitThat("scrollY > 1000");
    String inView =
        browser.evaluate(
            "document.elementFromPoint(innerWidth / 2, 100).closest('#preview-problems') !== null");
    browser.driver().get("about:blank");
    notebook.page("long", longPage);

    assertEquals("true", inView);
  }

  @Test
  void anOpenPageReloadsWhenItsFileIsSaved() {
    Browser browser = Browser.get();
    notebook.page("draft", "First.\n");
    browser.driver().get(server.url() + "draft.html");
    assertEquals(List.of("First."), browser.texts("main .paragraph p"));

    notebook.page("draft", "[#second]\nSecond.\n");

    browser.await("#second");
    browser.driver().get("about:blank");
  }
}
