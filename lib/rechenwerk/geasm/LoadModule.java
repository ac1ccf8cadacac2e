package rechenwerk.geasm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/** The assembled program: units of memory, and perhaps an address to start at. */
final class LoadModule {
  /** The content of one address. */
  record Unit(long address, int bits, BigInteger value) {}

  private final List<Unit> units = new ArrayList<>();
  private final SortedMap<Long, Unit> memory = new TreeMap<>();
  private OptionalLong start = OptionalLong.empty();
  private int widest = 1;
  private boolean overwriting;

  /** Stores code at the counter, and tells whether a run of overwritten units begins with it. */
  boolean add(Code code, Counter counter) {
    int bits = counter.memoryBits();
    BigInteger mask = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    widest = Math.max(widest, bits);
    long address = counter.address();
    boolean overwrites = false;
    for (int index = 0; index < code.units(); index++) {
      BigInteger whole = code.unit(index);
      for (int part = counter.stride() - 1; part >= 0; part--) {
        Unit unit = new Unit(address++, bits, whole.shiftRight(part * bits).and(mask));
        units.add(unit);
        overwrites |= memory.put(unit.address(), unit) != null;
      }
    }
    boolean begins = overwrites && !overwriting;
    overwriting = overwrites;
    return begins;
  }

  void startAt(long address) {
    start = OptionalLong.of(address);
  }

  OptionalLong start() {
    return start;
  }

  /** The bits of the widest unit. */
  int unitBits() {
    return widest;
  }

  /** All units in the order of the cards. */
  List<Unit> inCardOrder() {
    return units;
  }

  /** What memory holds after loading, in the order of addresses. */
  List<Unit> image() {
    return new ArrayList<>(memory.values());
  }

  /** Cuts units into blocks of neighbours, none longer than {@code most}. */
  static List<List<Unit>> blocks(List<Unit> units, int most) {
    List<List<Unit>> blocks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= units.size(); end++) {
      boolean goesOn =
          end < units.size() && units.get(end).address() == units.get(end - 1).address() + 1;
      if (!goesOn || end - start == most) {
        blocks.add(units.subList(start, end));
        start = end;
      }
    }
    return blocks;
  }
}
