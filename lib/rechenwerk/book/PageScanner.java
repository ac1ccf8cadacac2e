package rechenwerk.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.Section;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Treeprocessor;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;
import rechenwerk.core.Markup;
import rechenwerk.core.SourceText;

/** The extension that finds a page's cells, named blocks and printed results. */
final class PageScanner extends Treeprocessor {
  private static final Pattern CELL_ID = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_-]*");
  private static final List<String> FOR_CELLS_ONLY =
      List.of("%fails", "args", "files", "from", "input");

  /** Our other attributes, and those that Asciidoctor itself knows on a source block. */
  private static final Pattern OTHER_ATTRIBUTES =
      Pattern.compile(
          "%hidden|%run|uses|%linenums|%nowrap|attribute_entries|caption|cloaked-context|highlight"
              + "|id|indent|language|linenums|reftext|role|start|style|subs|tabsize|title");

  private final PageId id;
  private final Set<PageId> allPages;
  private final PageSource source;
  private final List<Diagnostic> problems;
  private final Map<BlockId, Listing> listings = new LinkedHashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private final List<PrintedResult> printedResults = new ArrayList<>();
  private final List<Page.Heading> headings = new ArrayList<>();
  private String title;

  PageScanner(PageId id, Set<PageId> allPages, PageSource source, List<Diagnostic> problems) {
    this.id = id;
    this.allPages = allPages;
    this.source = source;
    this.problems = problems;
  }

  @Override
  public Document process(Document document) {
    title = Objects.requireNonNullElse(document.getDoctitle(), Markup.escape(id.path()));
    for (StructuralNode child : document.getBlocks()) {
      if (child instanceof Section section && section.getId() != null) {
        headings.add(new Page.Heading(section.getId(), section.getTitle()));
      }
    }
    for (BlockSlot slot : BlockSlot.allUnder(document)) {
      scan(slot);
    }
    return document;
  }

  /** The page, once Asciidoctor has parsed it. */
  Page page() {
    List<Listing> named = List.copyOf(listings.values());
    return new Page(id, title, headings, named, cells, printedResults, List.copyOf(problems));
  }

  private void scan(BlockSlot slot) {
    Block block = slot.block();
    Attributes attributes = slot.attributes();
    boolean runs = attributes.hasOption("run");
    if (slot.isPrinted()) {
      scanPrinted(block, attributes);
    } else if (runs && (!slot.isVerbatim() || attributes.get("language").isEmpty())) {
      refuse(block, "a cell is a source block with a language, as in [source#name%run,stage2]");
    } else if (runs && (block.getId() == null || !CELL_ID.matcher(block.getId()).matches())) {
      refuse(
          block,
          "a cell needs an id of letters, digits, '-' and '_', as in [source#name%run,stage2]");
    } else if (slot.isVerbatim()) {
      checkAttributeNames(block, attributes, runs);
      if (block.getId() != null) {
        scanListing(block, attributes, runs);
      }
    }
  }

  private void scanListing(Block block, Attributes attributes, boolean runs) {
    BlockId name = new BlockId(id, block.getId());
    Listing listing =
        new Listing(name, locate(block), textOf(block), references(attributes, "uses"));
    // Asciidoctor reports a second block of one id, and that report fails the check.
    if (listings.putIfAbsent(name, listing) != null || !runs) {
      return;
    }
    Optional<List<String>> arguments = ShellWords.split(attributes.get("args").orElse(""));
    if (arguments.isEmpty()) {
      refuse(block, "a quote in 'args' is not closed");
    }
    cells.add(
        new Cell(
            listing,
            attributes.get("language").orElseThrow(),
            arguments.orElse(List.of()),
            attributes.get("from").map(this::reference),
            attributes.get("input").map(this::reference),
            references(attributes, "files"),
            attributes.hasOption("fails")));
  }

  private void scanPrinted(Block block, Attributes attributes) {
    Optional<String> cell = attributes.get("of");
    Optional<String> erratum = attributes.get("erratum");
    SourceText text = textOf(block);
    if (cell.isEmpty()) {
      refuse(block, "a printed result names its cell, as in [printed,of=name]");
    } else if (PrintedResult.withoutSpacing(text.text()).isEmpty()) {
      refuse(block, "this printed result is empty, so it checks nothing");
    } else if (erratum.isEmpty() && attributes.names().contains("erratum")) {
      refuse(block, "an erratum says why the report is wrong, as in erratum=\"why\"");
    } else {
      String printedIn = attributes.get("source").orElse("");
      printedResults.add(
          new PrintedResult(
              reference(cell.get()),
              locate(block),
              text,
              attributes.hasOption("whole"),
              printedIn,
              erratum));
    }
  }

  /** A misspelt attribute would leave an example unchecked without a word. */
  private void checkAttributeNames(Block block, Attributes attributes, boolean runs) {
    for (String name : attributes.names()) {
      if (FOR_CELLS_ONLY.contains(name)) {
        if (!runs) {
          refuse(block, Diagnostic.quote(name) + " has no effect without %run");
        }
      } else if ((runs || name.startsWith("%")) && !OTHER_ATTRIBUTES.matcher(name).matches()) {
        problems.add(
            Diagnostic.warning(locate(block), "unknown attribute " + Diagnostic.quote(name)));
      }
    }
  }

  private List<BlockId> references(Attributes attributes, String name) {
    return attributes.list(name).stream().map(this::reference).toList();
  }

  /** A page is named from {@code chapters/} or, failing that, from this page's folder. */
  private BlockId reference(String written) {
    int hash = written.lastIndexOf('#');
    if (hash <= 0) {
      return new BlockId(id, written.substring(hash + 1));
    }
    PageId page = PageId.of(written.substring(0, hash));
    PageId nearby = id.sibling(page.path());
    boolean relative = !allPages.contains(page) && allPages.contains(nearby);
    return new BlockId(relative ? nearby : page, written.substring(hash + 1));
  }

  private SourceText textOf(Block block) {
    Cursor start = block.getSourceLocation();
    return source.restore(source.piece(start.getFile()), start.getLineNumber(), block.getLines());
  }

  private Location locate(Block block) {
    Cursor start = block.getSourceLocation();
    return source.piece(start.getFile()).locate(start.getLineNumber());
  }

  private void refuse(Block block, String message) {
    problems.add(Diagnostic.error(locate(block), message));
  }
}
