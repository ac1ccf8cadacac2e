package rechenwerk.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.BaseProcessor;
import rechenwerk.core.Markup;

/** The ids within one document for the whole book. Those of the pages would clash there. */
final class Anchors {
  private final List<Page> pages;
  private final OutputFormat format;
  private final Map<PageId, Integer> numbers = new HashMap<>();
  private final Map<String, String> titles = new HashMap<>();

  Anchors(List<Page> pages, OutputFormat format) {
    this.pages = pages;
    this.format = format;
    for (Page page : pages) {
      numbers.put(page.id(), numbers.size());
      titles.put(of(new BlockId(page.id(), "")), page.title());
    }
  }

  int numberOf(PageId page) {
    return numbers.get(page);
  }

  /** The page whose number is the value of {@link Manuscript#PAGE_ATTRIBUTE}, if there is one. */
  Optional<Page> page(Attributes attributes) {
    return attributes
        .get(Manuscript.PAGE_ATTRIBUTE)
        .map(number -> pages.get(Integer.parseInt(number)));
  }

  /** Makes Asciidoctor give a section the id that {@link #of} makes of its usual one. */
  String generatedPrefix(PageId page) {
    return of(new BlockId(page, "_"));
  }

  /** The id of a block, or of its page if the name is empty. */
  String of(BlockId block) {
    String name = block.name();
    String separator = name.isEmpty() || name.startsWith("_") ? "" : "-";
    return "page" + numberOf(block.page()) + separator + name;
  }

  void noteTitle(String id, String title) {
    titles.put(id, title);
  }

  /** What a link without a text of its own says. */
  String titleOf(BlockId target) {
    if (!numbers.containsKey(target.page())) {
      return Markup.escape(target.page().path());
    }
    return titles.getOrDefault(of(target), "[" + Markup.escape(target.name()) + "]");
  }

  /** A link; only its text if the page is one that the site alone has. */
  PhraseNode link(BaseProcessor maker, StructuralNode parent, BlockId target, String text) {
    Map<String, Object> attributes = new HashMap<>();
    Map<String, Object> options = new HashMap<>();
    if (!numbers.containsKey(target.page())) {
      options.put("type", ":unquoted");
      return maker.createPhraseNode(parent, "quoted", text, attributes, options);
    }
    if (format == OutputFormat.EPUB) {
      // Each chapter is a file, named after its id.
      String file = of(new BlockId(target.page(), "")) + ".xhtml";
      options.putAll(Map.of("type", ":link", "target", file + "#" + of(target)));
    } else {
      options.put("type", ":xref");
      attributes.put("refid", of(target));
    }
    return maker.createPhraseNode(parent, "anchor", text, attributes, options);
  }
}
