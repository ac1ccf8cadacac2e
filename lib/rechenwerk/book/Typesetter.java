package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.ListItem;
import org.asciidoctor.ast.Section;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Treeprocessor;
import rechenwerk.book.highlight.Highlighter;
import rechenwerk.core.Markup;

/** The extension that makes the pages within a {@link Manuscript} into chapters with output. */
final class Typesetter extends Treeprocessor {
  /** What a line of the PDF holds at full size, and at the smallest; see {@code theme.yml}. */
  private static final int COLUMNS = 97;

  private static final int SHRUNK_COLUMNS = 141;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t]]");

  private static final Pattern CALLOUT = Pattern.compile("(?m)<(\\d+|\\.|!--\\d+--)>$");
  private static final String CALLOUTS = "callouts";
  private static final List<String> VERBATIM =
      List.of(StructuralNode.SUBSTITUTION_SPECIAL_CHARACTERS, CALLOUTS);

  private final Highlighter highlighter = new Highlighter();
  private final Execution execution;
  private final Anchors anchors;

  Typesetter(Execution execution, Anchors anchors) {
    this.execution = execution;
    this.anchors = anchors;
  }

  @Override
  public Document process(Document document) {
    List<StructuralNode> outermost = new ArrayList<>();
    for (StructuralNode child : List.copyOf(document.getBlocks())) {
      outermost.add(child);
      if (child instanceof Section && child.getLevel() == 0) {
        outermost.addAll(arrangePart(child));
      } else {
        pageOf(child).ifPresent(page -> arrangeChapter(child, page));
      }
    }
    document.getBlocks().clear();
    document.getBlocks().addAll(outermost);
    return document;
  }

  /** Returns the chapters that only follow the part; AsciiDoc has no way to end one. */
  private List<StructuralNode> arrangePart(StructuralNode part) {
    List<StructuralNode> chapters = List.copyOf(part.getBlocks());
    int members = chapters.size();
    for (int index = chapters.size() - 1; index >= 0; index--) {
      StructuralNode chapter = chapters.get(index);
      Optional<Page> page = pageOf(chapter);
      page.ifPresent(found -> arrangeChapter(chapter, found));
      if (page.filter(found -> found.id().part().isEmpty()).isPresent()) {
        members = index;
      }
    }
    part.getBlocks().clear();
    part.getBlocks().addAll(chapters.subList(0, members));
    return chapters.subList(members, chapters.size());
  }

  private void arrangeChapter(StructuralNode chapter, Page page) {
    CellDecorator.Linker linker =
        (parent, target, text) -> anchors.link(this, parent, target, text).convert();
    new CellDecorator(page, execution, linker).decorate(chapter);
    BlockSlot.visitAllUnder(chapter, node -> rename(node, page.id()));
    chapter.setId(anchors.of(new BlockId(page.id(), "")));
    if (Navigation.opensPart(page)) {
      chapter.setTitle(Navigation.INTRODUCTION);
    }
    for (BlockSlot slot : BlockSlot.allUnder(chapter)) {
      Block block = slot.block();
      if (slot.isVerbatim()) {
        fit(block);
        colour(block);
      } else if (block.hasRole("cell")) {
        arrangeCell(block);
      } else if (block.hasRole("erratum")) {
        moveTitle(block, block.getBlocks().get(0));
      } else if (block.hasRole("printed")) {
        unfold(slot);
      }
    }
  }

  /** A page could end between the title of a folded block and its listing. */
  private static void unfold(BlockSlot slot) {
    StructuralNode listing = slot.block().getBlocks().get(0);
    moveTitle(slot.block(), listing);
    listing.setId(slot.block().getId());
    // Only appending gives it its new parent, by which the PDF finds that a margin must follow.
    slot.parent().append(listing);
    List<StructuralNode> siblings = slot.parent().getBlocks();
    siblings.remove(siblings.size() - 1);
    slot.replaceWith(listing);
  }

  private void rename(StructuralNode node, PageId page) {
    if (node instanceof ListItem item && item.hasText()) {
      BibliographyEntry.atStartOf(item.getSource())
          .ifPresent(
              entry ->
                  anchors.noteTitle(
                      anchors.of(entry.in(page)), Markup.escape("[" + entry.label() + "]")));
    }
    String id = node.getId();
    if (id == null) {
      return;
    }
    if (!id.startsWith(anchors.generatedPrefix(page))) {
      node.setId(anchors.of(new BlockId(page, id)));
    }
    if (node instanceof Section) {
      anchors.noteTitle(node.getId(), node.getTitle());
    }
  }

  /** The head becomes the caption of the source, so that no page ends between them. */
  private void arrangeCell(Block cell) {
    List<StructuralNode> parts = cell.getBlocks();
    Block head = (Block) parts.get(0);
    StructuralNode source = parts.get(1);
    StructuralNode first = source.hasRole("cell-no-source") ? head : source;
    if (first.equals(source)) {
      source.setTitle(Passthrough.ofConverted(head.getSource()));
    }
    parts.remove(first.equals(source) ? 0 : 1);
    // An open block with an id or a title is laid out twice, to find where it starts.
    first.setId(cell.getId());
    cell.setId(null);
    if (cell.getTitle() != null) {
      Block title = createBlock(cell, "paragraph", cell.getTitle());
      title.addRole("block-title");
      parts.add(0, title);
      cell.setTitle(null);
    }
  }

  /** An EPUB would not show the title of an open block. */
  private static void moveTitle(StructuralNode from, StructuralNode to) {
    to.setTitle(Passthrough.ofConverted(from.getTitle()));
    from.setTitle(null);
  }

  /**
   * Shrinks a wide listing if it then fits. A control character has no glyph, and XML forbids it.
   */
  private static void fit(Block listing) {
    List<String> lines = listing.getLines();
    int width = lines.stream().mapToInt(String::length).max().orElse(0);
    if (width > COLUMNS && width <= SHRUNK_COLUMNS) {
      listing.setAttribute("autofit-option", "", true);
    }
    if (lines.stream().anyMatch(CONTROL.asPredicate())) {
      listing.setLines(lines.stream().map(line -> CONTROL.matcher(line).replaceAll("")).toList());
    }
  }

  /** Both formats take a span with a class. A listing with markup of its own stays as it is. */
  private void colour(Block listing) {
    Optional<String> language = new Attributes(listing.getAttributes()).get("language");
    String text = listing.getSource();
    if (language.isPresent()
        && VERBATIM.containsAll(listing.getSubstitutions())
        && !(listing.isSubstitutionEnabled(CALLOUTS) && CALLOUT.matcher(text).find())) {
      listing.setLines(highlighter.markup(text, language.get()).lines().toList());
      listing.setSubstitutions();
    }
  }

  private Optional<Page> pageOf(StructuralNode chapter) {
    return anchors.page(new Attributes(chapter.getAttributes()));
  }
}
