package rechenwerk.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.cell.ShellWords;
import rechenwerk.core.Budget;
import rechenwerk.core.Usage;
import rechenwerk.live.LiveFiles;
import rechenwerk.live.PageData;

/** Tells each page's script what its cells are made of, so that a reader can run them. */
final class LiveCells {
  private static final String ACE = "ace-builds";

  private final Execution execution;
  private final PageId playground;

  /** The blocks that some cell depends on. Other listings are only for reading. */
  private final Set<BlockId> editable = new HashSet<>();

  LiveCells(Execution execution, PageId playground) {
    this.execution = execution;
    this.playground = playground;
    for (CellRun run : execution.runs().values()) {
      blocksOf(run.plan()).forEach(block -> editable.add(block.id()));
    }
  }

  /** The scripts and their style sheet, by their paths in the site. */
  static Map<String, String> files() {
    return LiveFiles.all(
        Libraries.webFile(ACE, "src-min-noconflict/ace.js"), Libraries.webFile(ACE, "LICENSE"));
  }

  /** The HTML with which the page ends. */
  String html(Page page) {
    if (page.id().equals(playground)) {
      return LiveFiles.forPlayground(execution.languages());
    }
    Map<BlockId, Listing> blocks = new LinkedHashMap<>();
    page.listings().stream()
        .filter(listing -> editable.contains(listing.id()))
        .forEach(listing -> blocks.put(listing.id(), listing));
    List<PageData.Cell> cells = new ArrayList<>();
    for (CellRun run : runsFor(page)) {
      cells.add(describe(run));
      blocksOf(run.plan()).forEach(listing -> blocks.put(listing.id(), listing));
    }
    if (blocks.isEmpty()) {
      return "";
    }
    PageData data =
        new PageData(blocks.values().stream().map(each -> describe(each, page)).toList(), cells);
    return LiveFiles.forCells(data, page.id().toRoot(), page.id().linkTo(playground));
  }

  private Collection<CellRun> runsFor(Page page) {
    Map<BlockId, CellRun> runs = new LinkedHashMap<>();
    for (Cell cell : page.cells()) {
      Optional<BlockId> next = Optional.of(cell.id());
      while (next.isPresent()) {
        CellRun run = execution.runs().get(next.get());
        runs.put(next.get(), run);
        next = run.cell().from();
      }
    }
    return runs.values();
  }

  private static List<Listing> blocksOf(CellPlan plan) {
    List<Listing> blocks = new ArrayList<>(plan.used());
    blocks.add(plan.cell().listing());
    plan.input().ifPresent(blocks::add);
    blocks.addAll(plan.files());
    return blocks;
  }

  private static PageData.Block describe(Listing listing, Page page) {
    BlockId id = listing.id();
    return PageData.Block.of(id.toString(), id.name(), id.page().equals(page.id()), listing.text());
  }

  private static PageData.Cell describe(CellRun run) {
    Cell cell = run.cell();
    Usage usage = run.plan().tool().usage();
    List<String> arguments = cell.arguments();
    boolean namesCommand = usage.hasNamedCommands() && usage.commandFor(arguments).isPresent();
    return new PageData.Cell(
        cell.id().toString(),
        cell.language(),
        run.plan().tool().readsText(),
        arguments,
        namesCommand ? arguments.get(0) : "",
        ShellWords.join(arguments.subList(namesCommand ? 1 : 0, arguments.size())),
        run.plan().used().stream().map(listing -> listing.id().toString()).toList(),
        cell.from().map(BlockId::toString).orElse(null),
        cell.input().map(BlockId::toString).orElse(null),
        cell.files().stream().map(BlockId::toString).toList(),
        // A book may have been built with a larger budget than usual.
        Math.max(Budget.CELL.steps(), run.outcome().steps()),
        run.result().panels());
  }
}
