package rechenwerk.tas;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.tas.Symbol.IndexCells;

/** Numbers the index cells of all modules in order, around those that have a number already. */
final class IndexAllocation {
  static final int CELLS = 256;

  private final Map<IndexCells, Integer> numbers = new IdentityHashMap<>();
  private final BitSet taken = new BitSet();
  private int next;

  IndexAllocation(List<ObjectModule> modules) {
    List<IndexCells> all =
        modules.stream().flatMap(module -> module.indexCells().stream()).toList();
    for (IndexCells cells : all) {
      cells.first().ifPresent(first -> assign(cells, first));
    }
    for (IndexCells cells : all) {
      if (cells.first().isEmpty()) {
        while (!taken.get(next, next + cells.count()).isEmpty()) {
          next++;
        }
        assign(cells, next);
        next += cells.count();
      }
    }
  }

  int numberOf(IndexCells cells) {
    return numbers.get(cells);
  }

  /** The number of the cell above the last one declared. */
  int end() {
    return taken.length();
  }

  private void assign(IndexCells cells, int first) {
    if (first + cells.count() > CELLS) {
      throw new Rejection(
          cells.place(),
          "the program needs more than the " + CELLS + " index cells; keep some values in memory");
    }
    numbers.put(cells, first);
    taken.set(first, first + cells.count());
  }
}
