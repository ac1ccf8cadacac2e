package rechenwerk.stage2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import rechenwerk.Transcript;

/** The drawing of the template tree, read back by an XML parser. */
class TreePictureSpec {
  @Test
  void sharesPrefixesAndPutsPlaceholdersLast() throws Exception {
    assertEquals(
        List.of("A␣", "B", "$", "CD", "$", "?", "$", "(2) A␣B", "(3) A␣CD", "(1) A␣?"),
        labelsOf("A ?$\n$\nA B$\n$\nA CD$\n$$\n"));
  }

  @Test
  void keepsMarkupAsText() throws Exception {
    assertEquals("<script>&\"\ufffd", labelsOf("<script>&\"\u0001$\n$$\n").get(0));
  }

  private static List<String> labelsOf(String definitions)
      throws ParserConfigurationException, SAXException, IOException {
    String svg =
        Transcript.of("stage2", "$?$!0 (+-*/)\n" + definitions, "--tree", "-").expect(0).out();
    InputStream bytes = new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8));
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(bytes)
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(index -> texts.item(index).getTextContent())
        .toList();
  }
}
