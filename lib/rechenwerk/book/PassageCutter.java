package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Cuts a converted page into {@link Passage}s at its headings. */
final class PassageCutter {
  private static final Evaluator HEADING = Selector.evaluatorOf(":is(h2, h3, h4, h5, h6)[id]");
  private static final Evaluator CODE = Selector.evaluatorOf("pre, code");
  private static final Evaluator TERM = Selector.evaluatorOf(GermanMacro.SELECTOR);

  /** The page's title, which its first passage bears, and the words that every cell has. */
  private static final Evaluator LEFT_OUT =
      Selector.evaluatorOf("h1, .cell-head, .cell-output > .title, .cell-silent, summary");

  private final Page page;
  private final List<Passage> passages = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder prose = new StringBuilder();
  private final List<Passage.Term> terms = new ArrayList<>();
  private String anchor = "";
  private String heading = "";

  private PassageCutter(Page page) {
    this.page = page;
  }

  static List<Passage> cut(Page page, Element body) {
    PassageCutter cutter = new PassageCutter(page);
    cutter.readChildren(body, true);
    cutter.endPassage();
    return cutter.passages;
  }

  private void readChildren(Element parent, boolean isProse) {
    for (Node child : parent.childNodes()) {
      if (child instanceof TextNode words) {
        text.append(words.getWholeText());
        prose.append(isProse ? words.getWholeText() : "");
      } else if (child instanceof Element element && !element.is(LEFT_OUT)) {
        read(element, isProse);
      }
    }
  }

  private void read(Element element, boolean isProse) {
    if (element.is(HEADING)) {
      endPassage();
      anchor = element.id();
      heading = element.text();
    } else if (element.is(TERM)) {
      terms.add(new Passage.Term(element.text(), element.attr("title")));
    }
    readChildren(element, isProse && !element.is(CODE));
    text.append(element.isBlock() ? " " : "");
  }

  private void endPassage() {
    String body = inOneLine(text);
    String belowHeading = body.startsWith(heading) ? body.substring(heading.length()) : body;
    passages.add(
        new Passage(
            page, anchor, heading, belowHeading.strip(), inOneLine(prose), List.copyOf(terms)));
    text.setLength(0);
    prose.setLength(0);
    terms.clear();
  }

  private static String inOneLine(StringBuilder lines) {
    return lines.toString().replaceAll("\\s+", " ").strip();
  }
}
