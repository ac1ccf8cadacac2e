package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.DescriptionList;
import org.asciidoctor.ast.DescriptionListEntry;
import org.asciidoctor.ast.Row;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.ast.Table;

/** A block of a document and its place, so that it can be replaced. */
record BlockSlot(StructuralNode parent, int index, Block block) {

  /** All blocks below a node in the order of the page, also those in lists and table cells. */
  static List<BlockSlot> allUnder(StructuralNode node) {
    List<BlockSlot> slots = new ArrayList<>();
    walk(node, slots::add, child -> {});
    return slots;
  }

  /** Visits all that lies below a node: also sections, lists and tables, which are no blocks. */
  static void visitAllUnder(StructuralNode node, Consumer<StructuralNode> visitor) {
    walk(node, slot -> {}, visitor);
  }

  Attributes attributes() {
    return new Attributes(block.getAttributes());
  }

  boolean isPrinted() {
    return "printed".equals(block.getStyle());
  }

  boolean isVerbatim() {
    return List.of("listing", "literal").contains(block.getContext());
  }

  void replaceWith(StructuralNode replacement) {
    parent.getBlocks().set(index, replacement);
  }

  private static void walk(
      StructuralNode node, Consumer<BlockSlot> slots, Consumer<StructuralNode> nodes) {
    if (node instanceof Table table) {
      Stream.concat(table.getBody().stream(), table.getFooter().stream())
          .map(Row::getCells)
          .flatMap(List::stream)
          .filter(cell -> "asciidoc".equals(cell.getStyle()))
          .forEach(cell -> walk(cell.getInnerDocument(), slots, nodes));
    } else if (node instanceof DescriptionList list) {
      list.getItems().stream()
          .map(DescriptionListEntry::getDescription)
          .filter(Objects::nonNull)
          .forEach(description -> walk(description, slots, nodes));
    } else {
      List<StructuralNode> children = node.getBlocks();
      for (int index = 0; index < children.size(); index++) {
        StructuralNode child = children.get(index);
        if (child instanceof Block block) {
          slots.accept(new BlockSlot(node, index, block));
        }
        nodes.accept(child);
        walk(child, slots, nodes);
      }
    }
  }
}
