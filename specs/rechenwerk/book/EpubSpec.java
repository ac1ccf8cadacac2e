package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

/** The structure of the EPUB of a small book. */
class EpubSpec {
  private static final String ROOT = "EPUB/";
  private static final Map<String, byte[]> FILES = new LinkedHashMap<>();

  private static byte[] archive;

  @BeforeAll
  static void build(@TempDir Path root) throws IOException {
    SmallBook.in(root).book("build", "--format", "epub").expect(0, "U+6F22");
    archive = Files.readAllBytes(root.resolve(OutputFormat.EPUB.file()));
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        FILES.put(entry.getName(), zip.readAllBytes());
      }
    }
  }

  /** The EPUB standard fixes the place: right after the first file's header of 30 bytes. */
  @Test
  void itBeginsWithItsMediaType() {
    String start = "mimetypeapplication/epub+zip";

    assertEquals(start, new String(archive, 30, start.length(), StandardCharsets.US_ASCII));
  }

  @Test
  void theManifestListsExactlyItsFiles() {
    List<String> listed = new ArrayList<>(parsed("package.opf").select("item").eachAttr("href"));
    listed.add("package.opf");

    assertEquals(
        FILES.keySet().stream().filter(name -> name.startsWith(ROOT)).sorted().toList(),
        listed.stream().map(name -> ROOT + name).sorted().toList());
  }

  @Test
  void eachChapterIsWellFormed() throws IOException, SAXException, ParserConfigurationException {
    for (String chapter : chapters()) {
      InputStream content = new ByteArrayInputStream(FILES.get(ROOT + chapter));
      DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(content);
      List<String> ids = parsed(chapter).select("[id]").eachAttr("id");
      assertEquals(Set.copyOf(ids).size(), ids.size(), chapter);
    }
  }

  @Test
  void eachLinkAndPictureHasItsTarget() {
    for (String chapter : chapters()) {
      for (String link : parsed(chapter).select("[href]").eachAttr("href")) {
        String[] parts = link.split("#");
        assertTrue(FILES.containsKey(ROOT + parts[0]), link);
        assertTrue(parts.length == 1 || parsed(parts[0]).getElementById(parts[1]) != null, link);
      }
    }
    Document first = chapterWith("To the cell");
    assertTrue(text(first.expectFirst("img").attr("src")).contains("Drawn ≠ typed"));
    String link = first.expectFirst("a:contains(To the cell)").attr("href");
    assertTrue(text(link.split("#")[0]).contains("HELLO SECOND"));
    assertEquals(1, chapterWith("HELLO SECOND").select("figure.cell-picture img").size());
  }

  @Test
  void theContentsFollowTheBook() {
    assertEquals(
        List.of(
            "Title of index",
            "Title of a-part/index",
            "last",
            "Glossary of German terms",
            "Printed results and errata"),
        parsed("nav.xhtml").select("#toc > ol > li > a").eachText());
  }

  @Test
  void aBibliographyAndTheGlossaryAreLinked() {
    Document first = chapterWith("To the cell");
    String entry = first.expectFirst("a:containsOwn([W70])").attr("href").split("#")[1];
    assertEquals("[W70] A paper.", first.getElementById(entry).parent().text());
    String glossary = first.expectFirst("a:containsOwn(Glossary)").attr("href").split("#")[0];
    assertEquals(
        List.of("Keller", "stack | cellar", "Title of a-part/index: Title of a-part/first"),
        parsed(glossary).select("td").eachText());
  }

  @Test
  void aListingHasItsTokensAndItsText() {
    Element listing = chapterWith("To the cell").expectFirst("code[data-lang=pearl]");
    assertEquals(List.of("IF", "THEN", "GOTO"), listing.select(".token-keyword").eachText());
    assertEquals("IF A < 1 THEN /* <b> & */ B = 2;\n    GOTO   *L*;", listing.wholeText());
  }

  @Test
  void outputStaysTextAndErrataAreShown() {
    assertTrue(chapterWith("HELLO SECOND").text().contains("HELLO <b>&" + SmallBook.SIGNS));
    assertTrue(
        chapterWith("HELLO FIRTS").text().contains("Erratum: the report prints this in 2.3"));
  }

  @Test
  void itHoldsTheFontsThatItsStylesName() {
    List<String> named =
        Pattern.compile("url\\(\\.\\./(.*?)\\)")
            .matcher(text("styles/epub3.css"))
            .results()
            .map(font -> ROOT + font.group(1))
            .toList();

    assertEquals(2, named.size());
    assertEquals(named, FILES.keySet().stream().filter(name -> name.endsWith(".ttf")).toList());
  }

  private static List<String> chapters() {
    return parsed("package.opf").select("item[href$=.xhtml]").eachAttr("href");
  }

  private static Document chapterWith(String words) {
    return parsed(
        chapters().stream().filter(name -> text(name).contains(words)).findFirst().orElseThrow());
  }

  private static Document parsed(String name) {
    return Jsoup.parse(text(name), Parser.xmlParser());
  }

  private static String text(String name) {
    return new String(FILES.get(ROOT + name), StandardCharsets.UTF_8);
  }
}
