package rechenwerk.tas;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Limits;
import rechenwerk.tr440.Memory;

/**
 * Gives each section its address. Zones K and V come first, the smallest section first, so that
 * 16-bit addresses reach as many things as they can. Then come the code and the other zones.
 */
final class Layout {
  /** The first words stay unmapped, so that an address that was never set raises an alarm. */
  private static final int FIRST_ADDRESS = 16;

  private final Map<Section, Integer> bases = new HashMap<>();
  private int next = FIRST_ADDRESS;

  Layout(List<Section> sections) {
    sections.stream()
        .filter(section -> section.zone().isLow())
        .sorted(Comparator.comparingInt(Section::size))
        .forEach(this::place);
    placeCode(sections.stream().filter(section -> section.zone() == Zone.B).toList());
    sections.stream().filter(section -> !bases.containsKey(section)).forEach(this::place);
  }

  static Rejection outOfMemory(Place place) {
    return new Rejection(
        place,
        "the program is past the limit of "
            + Limits.format(Memory.SIZE)
            + " half words that 22-bit addresses reach; reserve less");
  }

  static int grossseiteOf(long address) {
    return (int) Math.floorDiv(address, (long) Memory.GROSSSEITE);
  }

  int baseOf(Section section) {
    return bases.get(section);
  }

  /** Code that can share one Großseite does, so that a plain jump reaches all of it. */
  private void placeCode(List<Section> code) {
    int together = 0;
    for (Section section : code) {
      if (section.size() > Memory.GROSSSEITE) {
        throw new Rejection(
            section.firstBeyond(Memory.GROSSSEITE - 1),
            "the code of this zone is past the limit of one Großseite, "
                + Limits.format(Memory.GROSSSEITE)
                + " half words; split it with CZONE B and ABLAGE, or into modules");
      }
      together = Math.min(section.alignment().from(together) + section.size(), Memory.SIZE);
    }
    if (together <= Memory.GROSSSEITE) {
      keepInOneGrossseite(Alignment.EVEN, together);
    }
    for (Section section : code) {
      keepInOneGrossseite(section.alignment(), section.size());
      place(section);
    }
  }

  private void keepInOneGrossseite(Alignment alignment, int size) {
    int base = alignment.from(next);
    if (size > 0 && grossseiteOf(base) != grossseiteOf(base + size - 1)) {
      next = (grossseiteOf(base) + 1) * Memory.GROSSSEITE;
    }
  }

  private void place(Section section) {
    int base = section.alignment().from(next);
    if (section.size() > Memory.SIZE - base) {
      throw outOfMemory(section.firstBeyond(Memory.SIZE - base));
    }
    bases.put(section, base);
    next = base + section.size();
  }
}
