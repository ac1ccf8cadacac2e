package rechenwerk.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;

/** Looks up the language and the references of each cell. */
final class Planner {
  private final Book book;
  private final ToolRegistry languages;

  Planner(Book book, ToolRegistry languages) {
    this.book = book;
    this.languages = languages;
  }

  /** The plan, or an {@link Abort} at the block whose reference is wrong. */
  CellPlan plan(Cell cell) {
    return plan(cell, new ArrayList<>());
  }

  /** The plan, unless a reference is wrong or leads to a page that is not read yet. */
  Optional<CellPlan> planIfComplete(Cell cell) {
    try {
      return Optional.of(plan(cell));
    } catch (Abort incomplete) {
      return Optional.empty();
    }
  }

  /** The wrong references of blocks that no cell's plan need reach. */
  List<Diagnostic> otherProblems() {
    List<Diagnostic> problems = new ArrayList<>();
    for (Page page : book.pages()) {
      for (Listing listing : page.listings()) {
        for (BlockId used : listing.uses()) {
          if (book.listing(used).isEmpty()) {
            problems.add(unknown("uses", used, listing.location(), "block"));
          }
        }
      }
      for (PrintedResult printed : page.printedResults()) {
        if (book.cell(printed.cell()).isEmpty()) {
          problems.add(unknown("of", printed.cell(), printed.location(), "cell"));
        }
      }
    }
    return problems;
  }

  private CellPlan plan(Cell cell, List<BlockId> chain) {
    enter(cell.listing(), "from", chain);
    Optional<Tool> tool = languages.find(cell.language());
    if (tool.isEmpty()) {
      String language = Diagnostic.quote(cell.language());
      throw new Abort(
          cell.error("has the unknown language " + language + "; there are " + languages.names()));
    }
    Map<BlockId, Listing> used = new LinkedHashMap<>();
    collectUsed(cell.listing(), used, new ArrayList<>());
    boolean hasText = !used.isEmpty() || !cell.listing().text().text().isBlank();
    if (!tool.get().readsText() && (hasText || cell.from().isEmpty())) {
      String advice = "leave it empty, and name the cell that writes its file in 'from'";
      throw new Abort(cell.error("runs a binary file; " + advice));
    }
    return new CellPlan(
        cell,
        tool.get(),
        List.copyOf(used.values()),
        cell.from().map(id -> plan(cellAt(id, cell), chain)),
        cell.input().map(id -> listingAt("input", id, cell.listing())),
        cell.files().stream().map(id -> listingAt("files", id, cell.listing())).toList());
  }

  /** A used block brings along the blocks that it uses itself. */
  private void collectUsed(Listing user, Map<BlockId, Listing> used, List<BlockId> chain) {
    enter(user, "uses", chain);
    for (BlockId id : user.uses()) {
      if (!used.containsKey(id)) {
        Listing listing = listingAt("uses", id, user);
        collectUsed(listing, used, chain);
        used.put(id, listing);
      }
    }
    chain.remove(chain.size() - 1);
  }

  private static void enter(Listing listing, String attribute, List<BlockId> chain) {
    int earlier = chain.indexOf(listing.id());
    chain.add(listing.id());
    if (earlier >= 0) {
      List<String> circle =
          chain.subList(earlier, chain.size()).stream().map(BlockId::name).toList();
      throw new Abort(
          listing.location(),
          "'" + attribute + "' goes in a circle: " + String.join(" -> ", circle));
    }
    if (chain.size() > Limits.NESTING) {
      throw new Abort(
          listing.location(), "'" + attribute + "' nests past the limit of " + Limits.NESTING);
    }
  }

  private Listing listingAt(String attribute, BlockId id, Listing user) {
    return book.listing(id)
        .orElseThrow(() -> new Abort(unknown(attribute, id, user.location(), "block")));
  }

  private Cell cellAt(BlockId id, Cell user) {
    return book.cell(id).orElseThrow(() -> new Abort(unknown("from", id, user.location(), "cell")));
  }

  private Diagnostic unknown(String attribute, BlockId id, Location location, String kind) {
    String lack =
        book.hasPage(id.page())
            ? id.page().file() + " has no " + kind + " with the id " + Diagnostic.quote(id.name())
            : "there is no page " + id.page().file() + " for " + Diagnostic.quote(id.toString());
    return Diagnostic.error(location, "unknown reference in '" + attribute + "': " + lack);
  }
}
