package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.GREETER;
import static rechenwerk.book.Notebook.block;
import static rechenwerk.book.Notebook.cell;
import static rechenwerk.book.Notebook.greeting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rendered pages. */
class SiteSpec {
  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  @Test
  void linksThePagesInPathOrder() {
    notebook
        .page("b", "")
        .page("a b/two", "")
        .page("a b/index", "")
        .page("a b/_hidden", "")
        .page("_drafts/c", "")
        .file("chapters/a b/photo.png", "png");
    notebook.book("build").expect(0);

    assertEquals(
        List.of(
            "a b/index.html",
            "a b/photo.png",
            "a b/two.html",
            "b.html",
            "book.css",
            "index.html",
            "playground.html"),
        withoutScripts(notebook.filesUnder("build/site")));
    assertEquals(List.of(), SiteLinks.broken(notebook));
    String page = notebook.read("build/site/a b/two.html");
    assertTrue(page.contains("<a href=\"../a%20b/index.html\" rel=\"prev\">"), page);
    assertTrue(page.contains("<a href=\"../b.html\" rel=\"next\">"), page);
    assertTrue(notebook.read("build/site/index.html").contains("Title of b"));
  }

  @Test
  void keepsWhatProgramsWriteAsText() {
    String source =
        "$?$!0 (+-*/)\n"
            + "GO$\n"
            + "<script>out</script> *a* {{root}} <1>$\n"
            + "<svg><script>file</script></svg>!F12$\n"
            + "$$\n"
            + "GO$\n";
    String printed =
        "[printed,of=c,source=\"<i>[1]\",erratum=\"<b>why\"]\n----\n<script>printed\n----\n";
    String page = built(cell("c", ",args=--channel=2=x.svg", source) + printed);

    assertTrue(
        page.contains("<pre>&lt;script&gt;out&lt;/script&gt; *a* {{root}} &lt;1&gt;</pre>"), page);
    assertTrue(page.contains("<img src=\"data:image/svg+xml;base64,"), page);
    for (String html : List.of(page, notebook.read("build/site/printed-results.html"))) {
      assertFalse(Pattern.compile("<(script|svg|b|i)>").matcher(html).find(), html);
    }
  }

  @Test
  void foldsHiddenBlocksAndKeepsTitles() {
    String page =
        built(
            block("greeter%hidden", "", GREETER)
                + ".A _title_\n"
                + cell("c", ",uses=greeter", "HI A$\n"));

    assertTrue(
        Pattern.compile("(?s)<details.*Set-up: greeter.*HELLO .*!10.*</details>.*HELLO A")
            .matcher(page)
            .find(),
        page);
    assertTrue(page.contains("A <em>title</em>"), page);
  }

  @Test
  void keepsAttributesThatAreSetJustAboveACell() {
    String printed = ":two: B\n[printed,of=c]\n----\nHELLO X\n----\n\n";
    String page =
        built("Text.\n\n:one: A\n" + greeting("c", "X") + printed + "{one}{two}\n\n== See <<c>>\n");

    assertTrue(page.contains("<p>AB</p>"), page);
    assertTrue(page.contains("\">See [c]</a></li>"), page);
  }

  @Test
  void marksAgreementAndListsErrata() {
    String right = "[printed,of=one]\n----\nHELLO 1\n----\n\n";
    String wrong = "[printed,of=two,source=\"2.3\",erratum=\"A slip.\"]\n----\nHELLO 3\n----\n";
    String page = built(greeting("one", "1") + right + right + greeting("two", "2") + wrong);

    assertTrue(
        Pattern.compile(
                "(?s)agrees with the report.*differs from the report.*HELLO 2.*HELLO 3.*A slip")
            .matcher(page)
            .find(),
        page);
    String list = notebook.read("build/site/printed-results.html");
    assertTrue(
        list.replace(" class=\"halign-right\"", "").contains("<td>3</td><td>2</td><td>1</td>"),
        list);
    assertTrue(list.contains("2.3, <a href=\"a.html#two\">two</a></dt>\n<dd>A slip.</dd>"), list);
  }

  @Test
  void aFailedBuildLeavesTheOldSiteAndAGoodOneNoOldPage() throws IOException {
    notebook.page("old", "");
    String page = built(greeting("c", "A"));

    notebook.page("a", greeting("c", "B")).book("build").expect(1);
    assertEquals(page, notebook.read("build/site/a.html"));

    Files.delete(notebook.root().resolve("chapters/old.adoc"));
    built(greeting("c", "B"));
    assertEquals(
        List.of("site/a.html", "site/book.css", "site/index.html", "site/playground.html"),
        withoutScripts(notebook.filesUnder("build")));
  }

  @Test
  void aBookMayHaveItsOwnStyleSheet() {
    notebook.file("chapters/book.css", "p {}");
    built("");
    assertEquals("p {}", notebook.read("build/site/book.css"));
  }

  @Test
  void keepsCodeAndCitationsFromBreakingAtAHyphen() {
    String page = built("Well-known: `+run --max-steps 5+` (5-4.1).\n");
    assertEquals(
        List.of("--max-steps", "5-4"), Jsoup.parse(page).select(".unbroken").eachText(), page);
    assertEquals(
        "Well-known: run --max-steps 5 (5-4.1).", Jsoup.parse(page).select("main p").text());
  }

  @Test
  void theLinkCheckFindsMissingPagesAndAnchors() {
    built("xref:b.adoc[one], xref:a.adoc#lost[two], <<here>>\n\n[#here]\n== Here\n");
    assertEquals(List.of("a.html: b.html", "a.html: a.html#lost"), SiteLinks.broken(notebook));
  }

  @Test
  void progressCountsOnOneLineAndClearsIt() {
    StringBuilder terminal = new StringBuilder();
    try (Progress progress = new Progress(terminal::append)) {
      progress.begin("Running cells", 2);
      progress.advance();
    }
    assertEquals(
        "|Running cells 0/2|Running cells 1/2|", terminal.toString().replace("\r\u001b[K", "|"));
  }

  private static List<String> withoutScripts(List<String> files) {
    return files.stream().filter(name -> !name.matches(".*(scripts|live)/.*")).toList();
  }

  private String built(String text) {
    notebook.page("a", text).approved().book("build").expect(0);
    return notebook.read("build/site/a.html");
  }
}
