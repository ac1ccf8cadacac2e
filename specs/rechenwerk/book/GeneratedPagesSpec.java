package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static rechenwerk.book.Notebook.greeting;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.book.Outline.Section;

/** The glossary and the map of the reports. */
class GeneratedPagesSpec {
  private Notebook notebook;

  @BeforeEach
  void start(@TempDir Path folder) {
    notebook = new Notebook(folder);
  }

  @Test
  void theGlossaryIsInGermanOrderAndLeadsToTheSection() {
    notebook
        .page("a", "german:Zeile[line]\n\n== Two\n\ngerman:Über Kreuz[\"<x>\", crossed]\n")
        .page("b", "* german:Zeile[line], german:Zeile[row], german:ab[off]\n");
    Document glossary = built("glossary");

    assertEquals(
        List.of(
            "ab off Title of b",
            "Über Kreuz \"<x>\", crossed Title of a",
            "Zeile line Title of a Title of b",
            "Zeile row Title of b"),
        glossary.select("tbody tr").eachText());
    assertEquals("a.html#_two", glossary.select("tbody a").get(1).attr("href"));
  }

  @Test
  void theMapShowsCitedAndUncitedSectionsAndCountsResults() {
    String printed =
        "[printed,of=c,source=\"1.1 b\"]\n----\nHELLO A\n----\n\n"
            + "[printed,of=c,source=\"1.1\",erratum=slip]\n----\nHELLO B\n----\n\n"
            + "[printed,of=c,source=\"a letter\"]\n----\nHELLO A\n----\n";
    notebook
        .file("chapters/p/_sections.txt", "1  One\n1.1  First\n1.2\t<Second>\n\n2  Two\n")
        .page("p/a", "Code cites nothing: `X (1.2)`.\n\n" + greeting("c", "A") + printed)
        .page("p/b", "== Deep\n\nSo it says (2).\n")
        .page("q/other", "Another report (1.2).\n");
    Document map = built("reports");

    assertEquals(
        List.of(
            "1 One",
            "1.1 First Title of p/a 1 of 2",
            "1.2 <Second> No page",
            "2 Two Title of p/b",
            "Elsewhere 1 of 1"),
        map.select("tbody tr").eachText());
    assertEquals(List.of("p/a.html", "p/b.html#_deep"), map.select("tbody a").eachAttr("href"));
    assertTrue(map.text().contains("cites 2 of the 3 sections"), map.text());
  }

  @Test
  void aFaultyLineOfAnOutlineIsNamed() {
    notebook.page("a", "").file("chapters/_sections.txt", "1  One\n2 Two\n");
    String errors = notebook.book("build").expect(1).err();
    assertTrue(errors.contains("chapters/_sections.txt:2"), errors);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a (I 2.1, II 1) b          | I 2.1; II 1
          a (I 2.1, 2.10)            | I 2.1; I 2.10
          a (I 1), b (2.1)           | I 1
          a (I 1, examples 1 and 2)  | I 1
          a (I 1 and 2.1)            | I 1; I 2.1
          a (I 2.1.4 b)              | I 2.1
          a (I 1 to 2.1)             | I 1; I 2; I 2.1
          a (appendix 1, 3)          | appendix 1; appendix 1, 3
          a (Keller, chapter 5)      | 5
          a (5-1.2, and 5-2)         | 5-1; 5-2
          a (5.1), f(5), (5 words)   | ''
          """)
  void readsCitations(String prose, String expected) {
    Outline outline =
        new Outline(
            Stream.of(
                    "I;I 1;I 2;I 2.1;I 2.10;II;II 1;appendix 1;appendix 1, 3;5;5-1;5-2".split(";"))
                .map(number -> new Section(number, ""))
                .toList());
    List<String> cited = Citations.inProse(prose, outline).stream().map(Section::number).toList();
    assertEquals(expected, String.join("; ", cited));
  }

  private Document built(String page) {
    notebook.approved().book("build").expect(0);
    assertEquals(List.of(), SiteLinks.broken(notebook));
    return Jsoup.parse(notebook.read("build/site/" + page + ".html"));
  }
}
