package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.core.Tool;

/**
 * A cell with all that it refers to looked up.
 *
 * @param used the blocks that go before it, in order, each once
 */
record CellPlan(
    Cell cell,
    Tool tool,
    List<Listing> used,
    Optional<CellPlan> from,
    Optional<Listing> input,
    List<Listing> files) {

  String fileName() {
    return cell.id().name() + "." + tool.fileExtension();
  }

  List<String> arguments() {
    return tool.cellArguments(fileName(), cell.arguments(), input.isPresent());
  }

  /** The cell's file: the blocks it uses, the output of its {@code from} cell, its own lines. */
  SourceText source(String fromOutput) {
    List<SourceLine> lines = new ArrayList<>();
    used.forEach(listing -> lines.addAll(listing.text().lines()));
    if (from.isPresent()) {
      String name = "output of " + from.get().cell().id().name();
      int number = 0;
      for (String line : fromOutput.lines().toList()) {
        lines.add(new SourceLine(Location.of(name, ++number), line));
      }
    }
    lines.addAll(cell.listing().text().lines());
    return new SourceText(lines);
  }
}
