package rechenwerk.tas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The literals of one module. Those that are written alike and mean the same share their words. */
final class LiteralPool {
  /** A literal with a name in it may mean something else in each segment. */
  record Key(List<String> spelling, Optional<Scope> segment) {}

  private final Section section = new Section("literals", Zone.K);
  private final Map<Key, Symbol.Address> addresses = new HashMap<>();
  private int lastType;

  Symbol.Address addressOf(Key key, List<Unit> units) {
    return addresses.computeIfAbsent(key, unused -> add(units));
  }

  Section section() {
    return section;
  }

  /** A single half word fills a gap only if it keeps its type there. */
  private Symbol.Address add(List<Unit> units) {
    Unit first = units.get(0);
    boolean fillsGap = units.size() == 1 && first.content().size() == 1;
    if (!(fillsGap && first.content().type() == lastType) && first.alignment() == Alignment.ANY) {
      first = new Unit(first.place(), first.zone(), Alignment.EVEN, first.content());
    }
    Symbol.Address address = section.add(first);
    units.stream().skip(1).forEach(section::add);
    lastType = units.get(units.size() - 1).content().type();
    return address;
  }
}
