package rechenwerk.book;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Treeprocessor;
import rechenwerk.cell.Panel;
import rechenwerk.cell.ShellWords;
import rechenwerk.core.Markup;
import rechenwerk.core.SourceText;

/**
 * The extension that puts each cell's output into its page. It builds ordinary blocks, not HTML, so
 * Asciidoctor escapes their text, and the style sheet knows them by their roles.
 */
final class CellDecorator extends Treeprocessor {
  /** Makes a link to a block, in the markup of an output format. */
  interface Linker {
    String link(StructuralNode parent, BlockId target, String text);
  }

  private final Page page;
  private final Execution execution;
  private final Linker linker;

  /** A decorator for a page of the site. */
  CellDecorator(Page page, Execution execution) {
    this(page, execution, (parent, target, text) -> target.linkFrom(page.id(), text));
  }

  CellDecorator(Page page, Execution execution, Linker linker) {
    this.page = page;
    this.execution = execution;
    this.linker = linker;
  }

  @Override
  public Document process(Document document) {
    decorate(document);
    return document;
  }

  /** Puts the output into the node that holds the page's text. */
  void decorate(StructuralNode text) {
    List<PrintedResult> unplaced = new ArrayList<>(page.printedResults());
    for (BlockSlot slot : BlockSlot.allUnder(text)) {
      if (slot.isPrinted()) {
        take(slot, unplaced).ifPresent(result -> slot.replaceWith(printed(slot, result)));
      } else if (slot.isVerbatim()) {
        CellRun run = execution.runs().get(new BlockId(page.id(), slot.block().getId()));
        StructuralNode shown = run == null ? slot.block() : cell(slot, run);
        slot.replaceWith(slot.attributes().hasOption("hidden") ? hidden(slot, shown) : shown);
      }
    }
  }

  /** Found by its cell, since a conditional may keep a block out of one format. */
  private static Optional<PrintedResult> take(BlockSlot slot, List<PrintedResult> unplaced) {
    String cell = "#" + slot.attributes().get("of").orElse("");
    Optional<PrintedResult> first =
        unplaced.stream().filter(result -> cell.endsWith("#" + result.cell().name())).findFirst();
    first.ifPresent(unplaced::remove);
    return first;
  }

  private Block cell(BlockSlot slot, CellRun run) {
    Block cell = container(slot, "open", "cell");
    cell.setId(run.cell().id().name());
    cell.setTitle(slot.attributes().get("title").orElse(null));
    cell.append(caption(cell, "cell-head", heading(cell, run)));
    SourceText own = run.cell().listing().text();
    cell.append(adopted(slot, own.lines().isEmpty() ? "cell-no-source" : "cell-source", own));
    List<Panel> panels = run.result().panels();
    panels.forEach(
        panel -> cell.append(panel.isPicture() ? picture(cell, panel) : output(cell, panel)));
    if (panels.isEmpty()) {
      cell.append(caption(cell, "cell-silent", "No output"));
    }
    return cell;
  }

  private String heading(Block cell, CellRun run) {
    Cell model = run.cell();
    List<String> parts = new ArrayList<>();
    parts.add(link(cell, model.id()));
    parts.add(Markup.escape((model.language() + " " + ShellWords.join(model.arguments())).strip()));
    mention(cell, "uses", run.plan().used().stream().map(Listing::id).toList())
        .ifPresent(parts::add);
    mention(cell, "source from", model.from().stream().toList()).ifPresent(parts::add);
    mention(cell, "input", model.input().stream().toList()).ifPresent(parts::add);
    mention(cell, "files", model.files()).ifPresent(parts::add);
    if (model.fails()) {
      parts.add("exit status 1");
    }
    List<PrintedResult> printed = execution.book().printedResultsOf(model.id());
    boolean erratum = printed.stream().anyMatch(result -> result.erratum().isPresent());
    String mark =
        erratum
            ? badge("differs", "differs from the report")
            : badge("agrees", "agrees with the report");
    return String.join(" · ", parts) + (printed.isEmpty() ? "" : " " + mark);
  }

  private Block output(Block cell, Panel panel) {
    Block output = verbatim(cell, "cell-output", panel.text());
    output.setTitle(Passthrough.ofText(panel.label()));
    return output;
  }

  private Block picture(Block cell, Panel panel) {
    String data = Base64.getEncoder().encodeToString(panel.text().getBytes(StandardCharsets.UTF_8));
    Block image = createBlock(cell, "image", "");
    image.setAttribute("target", "data:image/svg+xml;base64," + data, true);
    image.setAttribute("alt", panel.label(), true);
    image.addRole("cell-picture");
    return image;
  }

  private Block printed(BlockSlot slot, PrintedResult printed) {
    String where = printed.source().isEmpty() ? "" : " in " + printed.source();
    String id = slot.block().getId();
    Block text = adopted(slot, "printed-text", printed.text());
    Block block;
    if (printed.erratum().isPresent()) {
      block = container(slot, "open", "erratum");
      block.setTitle(Passthrough.ofText("Erratum: the report prints this" + where));
      block.append(text);
      block.append(caption(block, "erratum-reason", Markup.escape(printed.erratum().get())));
    } else {
      block = folded(slot, "printed", Passthrough.ofText("As printed" + where));
      block.append(text);
    }
    block.setId(id);
    return block;
  }

  private Block hidden(BlockSlot slot, StructuralNode content) {
    String id = content.getId();
    Block block =
        folded(slot, "set-up", Passthrough.ofText(id == null ? "Set-up" : "Set-up: " + id));
    block.append(content);
    return block;
  }

  private Block folded(BlockSlot slot, String role, String summary) {
    Block block = container(slot, "example", role);
    block.setAttribute("collapsible-option", "", true);
    block.setTitle(summary);
    return block;
  }

  private Block container(BlockSlot slot, String context, String role) {
    Map<Object, Object> options = new HashMap<>(Map.of("content_model", ":compound"));
    Block block = createBlock(slot.parent(), context, List.of(), new HashMap<>(), options);
    block.addRole(role);
    return block;
  }

  /**
   * The slot's own block, made fit to stand inside its replacement. It has to stay in the page,
   * because it carries the document attributes that were set just above it.
   */
  private static Block adopted(BlockSlot slot, String role, SourceText text) {
    Block block = slot.block();
    block.setId(null);
    block.setTitle(null);
    block.setLines(text.text().lines().toList());
    block.setSubstitutions(StructuralNode.SUBSTITUTION_SPECIAL_CHARACTERS);
    block.addRole(role);
    return block;
  }

  private Block verbatim(StructuralNode parent, String role, String text) {
    Block block = createBlock(parent, "listing", text.lines().toList());
    block.setSubstitutions(StructuralNode.SUBSTITUTION_SPECIAL_CHARACTERS);
    block.addRole(role);
    return block;
  }

  /** A paragraph of text that is converted already. */
  private Block caption(StructuralNode parent, String role, String converted) {
    Block block = createBlock(parent, "paragraph", converted);
    block.addRole(role);
    return block;
  }

  private Optional<String> mention(Block cell, String verb, List<BlockId> blocks) {
    String links = blocks.stream().map(id -> link(cell, id)).collect(Collectors.joining(", "));
    return blocks.isEmpty() ? Optional.empty() : Optional.of(verb + " " + links);
  }

  private String link(Block cell, BlockId target) {
    return linker.link(cell, target, Markup.escape(target.name()));
  }

  /** All three formats read this markup. */
  private static String badge(String role, String text) {
    return "<span class=\"" + role + "\">" + text + "</span>";
  }
}
