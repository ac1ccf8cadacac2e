package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Hands out the words of &amp;HILF&amp; (I 7.3). A loop keeps its words for good. Intermediate
 * results share theirs within a procedure, but not with another one, which a macro might call.
 */
final class Scratch {
  /** What a segment needs, which is what a program must know to supply its own store. */
  record Need(String segment, long words) {}

  /** The words for intermediate results, of which the first ones of each size are in use. */
  private static final class Pool {
    private final Map<Size, List<Place.Memory>> places = new EnumMap<>(Size.class);
    private Map<Size, Integer> used = new EnumMap<>(Size.class);
  }

  private final Address standard;
  private final List<Need> needs = new ArrayList<>();
  private Optional<Address> own = Optional.empty();
  private long standardHalfWords;
  private long ownHalfWords;
  private Pool pool = new Pool();

  Scratch(Label label) {
    this.standard = Address.of(new Address.Named(label, true));
  }

  void beginSegment(String name) {
    needs.add(new Need(name, 0));
    own = Optional.empty();
    pool = new Pool();
  }

  void moveTo(Address address) {
    own = Optional.of(address);
    ownHalfWords = 0;
    pool = new Pool();
  }

  /** Generates a procedure, which shares no word with the code around it. */
  void apart(Runnable generation) {
    Pool outer = pool;
    Optional<Address> outerStore = own;
    pool = new Pool();
    generation.run();
    pool = own.equals(outerStore) ? outer : new Pool();
  }

  /** Generates code whose intermediate results are free again afterwards. */
  void temporarily(Runnable generation) {
    Pool outer = pool;
    Map<Size, Integer> before = new EnumMap<>(pool.used);
    generation.run();
    outer.used = before;
  }

  /** A place until the end of the statement. */
  Place.Memory take(Size size) {
    List<Place.Memory> places = pool.places.computeIfAbsent(size, key -> new ArrayList<>());
    int index = pool.used.merge(size, 1, Integer::sum) - 1;
    if (index == places.size()) {
      places.add(reserve(size));
    }
    return places.get(index);
  }

  /** A place for good. */
  Place.Memory reserve(Size size) {
    int halfWords = size.orLonger(Size.FULL).halfWords();
    Need need = needs.remove(needs.size() - 1);
    needs.add(new Need(need.segment(), need.words() + halfWords / 2));
    Address address =
        own.map(start -> start.plus(ownHalfWords)).orElse(standard.plus(standardHalfWords));
    if (own.isPresent()) {
      ownHalfWords += halfWords;
    } else {
      standardHalfWords += halfWords;
    }
    return new Place.Memory(size, address);
  }

  /** The length of the standard &amp;HILF&amp;. */
  long standardHalfWords() {
    return standardHalfWords;
  }

  List<Need> needs() {
    return needs;
  }
}
