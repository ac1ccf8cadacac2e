package rechenwerk.tas;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A linked program (Operator), ready to be loaded any number of times. */
final class Image {
  /** A section at its address. */
  record Area(String module, Section section, int start, List<Fragment> fragments) {
    /** Stands for the module of an area that belongs to none. */
    static final String LOADER = "-";

    boolean isLoaders() {
      return module.equals(LOADER);
    }

    int end() {
      return start + section.size();
    }

    Zone zone() {
      return section.zone();
    }
  }

  /** A unit at its address. The content is bits or storage. */
  record Fragment(int address, Place place, Content content) {
    int end() {
      return address + content.size();
    }
  }

  private final Token name;
  private final List<Area> areas;
  private final Map<Setting.Kind, Long> settings;
  private final Addresses addresses;

  Image(Token name, List<Area> areas, Map<Setting.Kind, Long> settings, Addresses addresses) {
    this.name = name;
    Comparator<Area> order = Comparator.comparingInt(Area::start).thenComparingInt(Area::end);
    this.areas = areas.stream().sorted(order).toList();
    this.settings = settings;
    this.addresses = addresses;
  }

  /** The name of the module that holds START. */
  String name() {
    return name.text();
  }

  /** Where that module begins. */
  Place place() {
    return name.place();
  }

  /** Whether any module imports an entry of this name. */
  boolean imports(String entry) {
    return addresses.modules().values().stream()
        .flatMap(module -> module.imports().stream())
        .anyMatch(external -> external.name().text().equals(entry));
  }

  /** In the order of their addresses. */
  List<Area> areas() {
    return areas;
  }

  /** The first address above all areas. */
  int end() {
    return areas.stream().mapToInt(Area::end).max().orElseThrow();
  }

  /** Only START and ALARM can be missing. */
  Optional<Long> setting(Setting.Kind kind) {
    return Optional.ofNullable(settings.get(kind));
  }

  int declaredIndexCells() {
    return addresses.cells().end();
  }

  int addressOf(Symbol symbol) {
    return (int) addresses.of(symbol).number();
  }

  /** The unit that holds an address, or else the last one before it. */
  Optional<Fragment> fragmentAt(int address) {
    return lastUpTo(areas, Area::start, address)
        .flatMap(area -> lastUpTo(area.fragments(), Fragment::address, address));
  }

  private static <T> Optional<T> lastUpTo(List<T> sorted, Function<T, Integer> key, int limit) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (key.apply(sorted.get(middle)) <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? Optional.empty() : Optional.of(sorted.get(low - 1));
  }
}
