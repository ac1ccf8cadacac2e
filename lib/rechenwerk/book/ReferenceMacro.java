package rechenwerk.book;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asciidoctor.ast.ContentModel;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Format;
import org.asciidoctor.extension.FormatType;
import org.asciidoctor.extension.InlineMacroProcessor;

/**
 * Takes over cross references, inline anchors and those of a bibliography in the one document for
 * the whole book, and gives them the ids of {@link Anchors}.
 */
@Format(
    value = FormatType.CUSTOM,
    regexp =
        "(?<!\\\\)(xref:[^\\s\\[]+\\[(?:\\\\\\]|[^\\]])*\\]"
            + "|&lt;&lt;(?:[\\w#/.:]|[^ -~\\s])[\\s\\S]*?&gt;&gt;"
            + "|^\\[\\[\\[[A-Za-z_][\\w:.-]*(?:,[^\\]]*)?\\]\\]\\]"
            + "|(?<!\\[)\\[\\[[A-Za-z_][\\w:.-]*(?:,[^\\]]*)?\\]\\]"
            + "|anchor:[A-Za-z_][\\w:.-]*\\[[^\\]]*\\])()")
@ContentModel(ContentModel.RAW)
final class ReferenceMacro extends InlineMacroProcessor {
  private static final Pattern XREF = Pattern.compile("xref:(.*?)\\[(.*)]", Pattern.DOTALL);
  private static final Pattern ANGLED =
      Pattern.compile("&lt;&lt;([^,]*),?\\s*(.*)&gt;&gt;", Pattern.DOTALL);
  private static final Pattern ANCHOR = Pattern.compile("(?:\\[\\[|anchor:)([^,\\[\\]]+)");

  private final Anchors anchors;

  ReferenceMacro(Anchors anchors) {
    super("reference");
    this.anchors = anchors;
  }

  @Override
  public PhraseNode process(StructuralNode parent, String written, Map<String, Object> unused) {
    Attributes document = new Attributes(parent.getDocument().getAttributes());
    PageId page = anchors.page(document).map(Page::id).orElse(PageId.FRONT);
    Optional<BibliographyEntry> entry = BibliographyEntry.atStartOf(written);
    if (entry.isPresent()) {
      return anchor(parent, ":bibref", entry.get().in(page), entry.get().label());
    }
    Matcher anchor = ANCHOR.matcher(written);
    if (anchor.lookingAt()) {
      return anchor(parent, ":ref", new BlockId(page, anchor.group(1)), "");
    }
    Matcher reference = XREF.matcher(written);
    if (!reference.matches()) {
      reference.usePattern(ANGLED).matches();
    }
    BlockId target = resolve(page, reference.group(1));
    String text = reference.group(2).replace("\\]", "]");
    return anchors.link(this, parent, target, text.isEmpty() ? anchors.titleOf(target) : text);
  }

  private PhraseNode anchor(StructuralNode parent, String type, BlockId id, String text) {
    Map<String, Object> options = new HashMap<>(Map.of("type", type, "id", anchors.of(id)));
    return createPhraseNode(parent, "anchor", text, new HashMap<>(), options);
  }

  private static BlockId resolve(PageId page, String target) {
    int hash = target.indexOf('#');
    if (hash < 0) {
      boolean isPage = BookFolder.isAsciiDoc(target);
      return isPage ? new BlockId(page.sibling(target), "") : new BlockId(page, target);
    }
    PageId other = hash == 0 ? page : page.sibling(target.substring(0, hash));
    return new BlockId(other, target.substring(hash + 1));
  }
}
