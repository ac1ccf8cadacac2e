package rechenwerk.book.highlight;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Colours the listings of a page, and leaves their text as it is. */
public final class Highlighter {
  private static final List<String> LANGUAGES =
      List.of(
          "cimic", "console", "geasm", "job", "mincal", "pearl", "plant", "ps440", "stage2",
          "syntab", "tas", "timing");

  private final Map<String, Grammar> grammars = new TreeMap<>();

  /** A grammar as the browser gets it. */
  private record Exported(String pattern, List<String> kinds) {}

  /** Reads all grammars. */
  public Highlighter() {
    LANGUAGES.forEach(language -> grammars.put(language, Grammar.of(language)));
  }

  /** Wraps each token of a listing in a span. One in an unknown language stays as it is. */
  public void colour(Element listing, String language) {
    Grammar grammar = grammars.get(language);
    if (grammar != null) {
      // Callouts are elements between the pieces of text.
      listing.textNodes().forEach(text -> colour(text, grammar));
    }
  }

  /** A text as XML, with the same spans. */
  public String markup(String text, String language) {
    Document document = new Document("");
    document.outputSettings().prettyPrint(false).syntax(Document.OutputSettings.Syntax.xml);
    Element listing = document.appendElement("pre").appendText(text);
    colour(listing, language);
    return listing.html();
  }

  /** A script that defines {@code bookGrammars}, so that an editor can colour as the book does. */
  public String script() {
    Map<String, Exported> exported = new TreeMap<>();
    grammars.forEach((language, grammar) -> exported.put(language, export(grammar)));
    return "window.bookGrammars = " + new Gson().toJson(exported) + ";\n";
  }

  private static Exported export(Grammar grammar) {
    List<String> kinds = grammar.kinds().stream().map(Kind::toString).toList();
    return new Exported(grammar.pattern().pattern(), kinds);
  }

  private static void colour(TextNode node, Grammar grammar) {
    String text = node.getWholeText();
    Element pieces = new Element("span");
    Matcher token = grammar.pattern().matcher(text);
    int done = 0;
    while (token.find()) {
      Kind kind = grammar.kindOf(token);
      if (kind != Kind.PLAIN) {
        // The PDF drops the indentation of a line that begins with a span.
        String visible = token.group().stripLeading();
        pieces.appendText(text.substring(done, token.end() - visible.length()));
        pieces.appendElement("span").addClass("token-" + kind).appendText(visible);
        done = token.end();
      }
    }
    pieces.appendText(text.substring(done));
    node.replaceWith(pieces);
    pieces.unwrap();
  }
}
