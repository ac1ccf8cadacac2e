package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import rechenwerk.Browser;
import rechenwerk.Tools;
import rechenwerk.book.highlight.Highlighter;

/** The colours of listings. */
class HighlightSpec {
  private static final String EXAMPLES = "specs/highlight.txt";

  private static final Highlighter HIGHLIGHTER = new Highlighter();
  private static final List<String> TOOLS =
      Tools.languages().tools().stream().map(tool -> tool.usage().name()).toList();
  private static final List<String> PIECES =
      List.of(
          "\n", " ", "\t", "'", "\"", "/*", "*/", "--", "$", "!", ";", ":", "<&>", "CO", "1", "𝔸");

  @ParameterizedTest
  @CsvFileSource(files = EXAMPLES, delimiter = '│', quoteCharacter = '`')
  void findsTheTokens(String language, String source, String expected) {
    String tokens =
        coloured(language, source.replace('↵', '\n')).children().stream()
            .map(token -> token.className().replace("token-", "") + "«" + token.text() + "»")
            .collect(Collectors.joining(" "));
    assertEquals(expected, tokens);
  }

  @ParameterizedTest
  @CsvFileSource(files = EXAMPLES, delimiter = '│', quoteCharacter = '`')
  void theBrowserReadsThePatternsAlike(String language, String source) {
    String text = source.replace('↵', '\n');
    String tokens =
        """
        const {pattern, kinds} = bookGrammars[arguments[0]];
        return [...arguments[1].matchAll(new RegExp(pattern, "gim"))]
          .filter(match => kinds[match.indexOf(match[0], 1) - 1] !== "plain")
          .map(match => match[0].trimStart());
        """;
    assertEquals(
        coloured(language, text).children().stream().map(Element::wholeText).toList(),
        Browser.get().driver().executeScript(HIGHLIGHTER.script() + tokens, language, text));
  }

  @Test
  void indentationStaysOutsideASpanWhereThePdfKeepsIt() {
    assertEquals(
        "  <span class=\"token-keyword\">ADD</span>", HIGHLIGHTER.markup("  ADD", "geasm"));
  }

  @Test
  void everyToolThatReadsTextHasAGrammar() {
    String script = HIGHLIGHTER.script();
    assertEquals(
        List.of("nova"),
        TOOLS.stream().filter(name -> !script.contains("\"" + name + "\":{")).toList());
  }

  @Test
  void leavesAnyTextAsItIs() {
    Random random = new Random(440);
    for (String language : TOOLS) {
      String text =
          random.ints(5000, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
      assertEquals(text, coloured(language, text).wholeText(), language);
    }
  }

  @Test
  void survivesLongRunsOfOneCharacter() {
    for (String language : TOOLS) {
      for (String piece : List.of("A", " ", "1", "(")) {
        String text = "/*'" + piece.repeat(20_000) + "\n" + piece.repeat(20_000);
        assertEquals(text, coloured(language, text).wholeText(), language);
      }
    }
  }

  private static Element coloured(String language, String text) {
    Element listing = new Element("code").appendText(text);
    HIGHLIGHTER.colour(listing, language);
    return listing;
  }
}
