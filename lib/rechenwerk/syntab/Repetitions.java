package rechenwerk.syntab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rechenwerk.core.Meter;

/**
 * Which values are stale when decoding resumes after an interruption. The report is silent on this,
 * but no value of the last repetition should pass for one of the next. The answer comes from the
 * graph alone, so it holds for tables written by hand too.
 */
final class Repetitions {
  /** What it costs to copy, compare and look up one member of a set. */
  private static final int SET_STEPS = 4;

  private final OperandTable table;
  private final Meter meter;
  private final Map<Description, Set<Description>> rivals = new HashMap<>();
  private final Map<Set<Description>, List<Description>> bodies = new HashMap<>();

  /** By the element at which decoding resumes, and by the alternative that then matches. */
  private final List<List<List<Description>>> stale = new ArrayList<>();

  Repetitions(OperandTable table, Meter meter) {
    this.meter = meter;
    this.table = table;
    Set<Integer> targets =
        table.elements().stream()
            .filter(table::interrupts)
            .map(table::next)
            .collect(Collectors.toSet());
    if (!targets.isEmpty()) {
      noteRivals(0);
      table.elements().stream()
          .filter(element -> !table.isLimiter(element))
          .map(table::next)
          .distinct()
          .forEach(this::noteRivals);
    }
    for (int element : table.elements()) {
      List<Integer> chain = targets.contains(element) ? operandsFrom(element) : List.of();
      Set<Description> operands = descriptions(chain);
      stale.add(chain.stream().map(matched -> body(beginnings(operands, matched))).toList());
    }
  }

  List<Description> stale(int resumeAt, int matched) {
    int rank = 0;
    for (int element = resumeAt; element != matched; element = table.alternative(element)) {
      rank += table.isLimiter(element) ? 0 : 1;
    }
    return stale.get(resumeAt / OperandTable.ELEMENT_WORDS).get(rank);
  }

  /** Those that begin the same repetition as the match: they are its rivals the first time too. */
  private Set<Description> beginnings(Set<Description> operands, int matched) {
    meter.spend((long) SET_STEPS * operands.size());
    Set<Description> beginnings = new HashSet<>(operands);
    beginnings.retainAll(
        rivals.getOrDefault(table.description(matched), Set.of(table.description(matched))));
    return beginnings;
  }

  private void noteRivals(int first) {
    Set<Description> chain = descriptions(operandsFrom(first));
    meter.spend((long) chain.size() * chain.size());
    chain.forEach(
        operand -> rivals.computeIfAbsent(operand, none -> new HashSet<>()).addAll(chain));
  }

  private Set<Description> descriptions(List<Integer> elements) {
    return elements.stream().map(table::description).collect(Collectors.toCollection(HashSet::new));
  }

  /** The operands that a line can come to only by way of these. */
  private List<Description> body(Set<Description> beginnings) {
    if (!bodies.containsKey(beginnings)) {
      Set<Description> outside = reachedWithout(beginnings);
      bodies.put(
          beginnings,
          table.descriptions().stream().filter(each -> !outside.contains(each)).toList());
    }
    return bodies.get(beginnings);
  }

  private Set<Description> reachedWithout(Set<Description> barred) {
    Set<Description> found = new HashSet<>();
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int element = open.pop();
      meter.spend(1);
      if (element >= 0 && !seen.get(element)) {
        seen.set(element);
        open.push(table.alternative(element));
        if (!table.isLimiter(element) && !barred.contains(table.description(element))) {
          found.add(table.description(element));
          open.push(table.next(element));
        }
      }
    }
    return found;
  }

  private List<Integer> operandsFrom(int first) {
    return IntStream.iterate(first, element -> element >= 0, table::alternative)
        .filter(element -> !table.isLimiter(element))
        .boxed()
        .toList();
  }
}
