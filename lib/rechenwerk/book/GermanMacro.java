package rechenwerk.book;

import java.util.HashMap;
import java.util.Map;
import org.asciidoctor.ast.ContentModel;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Format;
import org.asciidoctor.extension.FormatType;
import org.asciidoctor.extension.InlineMacroProcessor;

/** The extension for {@code german:Keller[stack]}: a term in italics that enters the glossary. */
@Format(value = FormatType.CUSTOM, regexp = "\\\\?\\bgerman:(\\S[^\\[\\n]*)\\[([^\\]]+)\\]")
@ContentModel(ContentModel.RAW)
final class GermanMacro extends InlineMacroProcessor {
  /** Finds the terms in a converted page. The title of each is its meaning. */
  static final String SELECTOR = "[lang=de][title]";

  GermanMacro() {
    super("german");
  }

  /** Asciidoctor has escaped the term and its meaning already, but for quotes. */
  @Override
  public PhraseNode process(StructuralNode parent, String term, Map<String, Object> attributes) {
    String meaning = attributes.get("text").toString().replace("\"", "&quot;");
    boolean inSite = "html5".equals(parent.getDocument().getAttribute("backend"));
    String text = inSite ? "<span lang=\"de\" title=\"" + meaning + "\">" + term + "</span>" : term;
    Map<String, Object> options = new HashMap<>(Map.of("type", ":emphasis"));
    return createPhraseNode(parent, "quoted", text, new HashMap<>(), options);
  }
}
