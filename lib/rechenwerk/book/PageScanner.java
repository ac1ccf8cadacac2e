package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.Section;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.Treeprocessor;
import rechenwerk.cell.ShellWords;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;
import rechenwerk.core.Markup;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** The extension that finds a page's cells, named blocks and printed results. */
final class PageScanner extends Treeprocessor {
  private static final Pattern CELL_ID = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_-]*");
  private static final Pattern OUR_ATTRIBUTES = Pattern.compile("\\[(.*%run.*|printed\\b.*)]\\s*");

  private final PageId id;
  private final Predicate<PageId> isPage;
  private final PageSource source;
  private final List<Diagnostic> problems;
  private final Map<BlockId, Listing> listings = new LinkedHashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private final List<PrintedResult> printedResults = new ArrayList<>();
  private final List<Page.Heading> headings = new ArrayList<>();
  private final Set<BlockId> duplicated = new HashSet<>();
  private WrittenPage written;
  private String title;

  PageScanner(PageId id, Predicate<PageId> isPage, PageSource source, List<Diagnostic> problems) {
    this.id = id;
    this.isPage = isPage;
    this.source = source;
    this.problems = problems;
  }

  @Override
  public Document process(Document document) {
    written = new WrittenPage(source);
    title =
        withoutLinks(Objects.requireNonNullElse(document.getDoctitle(), Markup.escape(id.path())));
    for (StructuralNode child : document.getBlocks()) {
      if (child instanceof Section section && section.getId() != null) {
        headings.add(new Page.Heading(section.getId(), withoutLinks(section.getTitle())));
      }
    }
    for (BlockSlot slot : BlockSlot.allUnder(document)) {
      scan(slot);
    }
    return document;
  }

  static Diagnostic duplicateId(Location location, String id) {
    return Diagnostic.error(
        location, "duplicate id " + Diagnostic.quote(id) + "; an id names one block of a page");
  }

  /** The page, once Asciidoctor has parsed it. */
  Page page() {
    List<Listing> named = List.copyOf(listings.values());
    return new Page(id, title, headings, named, cells, printedResults, List.copyOf(problems));
  }

  private void scan(BlockSlot slot) {
    Block block = slot.block();
    Attributes attributes = slot.attributes();
    if (slot.isVerbatim() || slot.isPrinted()) {
      problems.addAll(AttributeCheck.of(slot, written.locate(block)));
    }
    if (slot.isPrinted()) {
      scanPrinted(block, attributes);
    } else if (attributes.hasOption("run")) {
      scanCell(slot);
    } else if (slot.isVerbatim() && block.getId() != null) {
      scanListing(block, attributes);
    } else if (slot.isVerbatim() && attributes.get(LineMarks.ATTRIBUTE).isEmpty()) {
      requireAttributesKept(block);
    }
  }

  private void scanCell(BlockSlot slot) {
    Block block = slot.block();
    Attributes attributes = slot.attributes();
    if (!slot.isVerbatim() || attributes.get("language").isEmpty()) {
      refuse(block, "a cell is a source block with a language, as in [source#name%run,stage2]");
    } else if (block.getId() == null || !CELL_ID.matcher(block.getId()).matches()) {
      refuse(
          block,
          "a cell needs an id of letters, digits, '-' and '_', as in [source#name%run,stage2]");
    } else {
      scanListing(block, attributes).ifPresent(listing -> addCell(listing, block, attributes));
    }
  }

  /** The listing, unless its id is taken. */
  private Optional<Listing> scanListing(Block block, Attributes attributes) {
    BlockId name = new BlockId(id, block.getId());
    Listing listing =
        new Listing(
            name, written.locate(block), written.textOf(block), references(attributes, "uses"));
    if (listings.putIfAbsent(name, listing) == null) {
      return Optional.of(listing);
    }
    refuseDuplicate(listing);
    return Optional.empty();
  }

  private void addCell(Listing listing, Block block, Attributes attributes) {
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
    SourceText text = written.textOf(block);
    if (cell.isEmpty()) {
      refuse(block, "a printed result names its cell, as in [printed,of=name]");
    } else if (text.text().isBlank()) {
      refuse(block, "this printed result is empty, so it checks nothing");
    } else if (erratum.isEmpty() && attributes.names().contains("erratum")) {
      refuse(block, "an erratum says why the report is wrong, as in erratum=\"why\"");
    } else {
      String printedIn = attributes.get("source").orElse("");
      printedResults.add(
          new PrintedResult(
              reference(cell.get()),
              written.locate(block),
              text,
              attributes.hasOption("whole"),
              printedIn,
              erratum));
    }
  }

  /** Directly after a list item, Asciidoctor drops a block's attributes and says nothing. */
  private void requireAttributesKept(Block block) {
    String above = written.lineBefore(block).map(SourceLine::text).orElse("");
    if (OUR_ATTRIBUTES.matcher(above).matches()) {
      String advice = "put a line with + or a blank line before them";
      refuse(block, "the attributes above this block are lost; " + advice);
    }
  }

  /** Asciidoctor has reported it too, but perhaps at the wrong line. */
  private void refuseDuplicate(Listing listing) {
    Diagnostic duplicate = duplicateId(listing.location(), listing.id().name());
    if (duplicated.add(listing.id())) {
      problems.removeIf(problem -> problem.message().equals(duplicate.message()));
    }
    problems.add(duplicate);
  }

  private List<BlockId> references(Attributes attributes, String name) {
    return attributes.list(name).stream().map(this::reference).toList();
  }

  /** A page is named from {@code chapters/} or, failing that, from this page's folder. */
  private BlockId reference(String target) {
    int hash = target.lastIndexOf('#');
    String name = target.substring(hash + 1);
    if (hash <= 0) {
      return new BlockId(id, name);
    }
    PageId page = PageId.of(target.substring(0, hash));
    PageId nearby = id.sibling(page.path());
    boolean relative = !isPage.test(page) && isPage.test(nearby);
    return new BlockId(relative ? nearby : page, name);
  }

  /** Titles are shown within links, which must not nest. */
  private static String withoutLinks(String html) {
    return html.replaceAll("</?a\\b[^>]*>", "");
  }

  private void refuse(Block block, String message) {
    problems.add(Diagnostic.error(written.locate(block), message));
  }
}
