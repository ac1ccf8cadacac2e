package rechenwerk.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.cell.Job;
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

  Job job() {
    Map<String, SourceText> named = new HashMap<>();
    files.forEach(file -> named.put(file.id().name(), file.text()));
    return new Job(
        tool,
        cell.id().name(),
        cell.location(),
        cell.arguments(),
        used.stream().map(Listing::text).toList(),
        cell.listing().text(),
        input.map(Listing::text),
        named);
  }
}
