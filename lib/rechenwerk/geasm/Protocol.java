package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import rechenwerk.core.SourceLine;

/** What became of each card of the program, for the listing and the pictures. */
final class Protocol {
  /** Code, and the program counter at its start. */
  record Placed(long location, Code code) {}

  /**
   * One card.
   *
   * @param location the program counter, if the card has a label, sets it, or takes up memory
   * @param settings those that hold after the card
   */
  record Entry(
      SourceLine line,
      OptionalLong location,
      List<Placed> codes,
      List<Fault> faults,
      Settings settings) {}

  /** The numbers of the cards that name a symbol. */
  static final class Mentions {
    private OptionalInt definition = OptionalInt.empty();
    private final Set<Integer> uses = new LinkedHashSet<>();

    /** Empty for a symbol of the machine description. */
    OptionalInt definition() {
      return definition;
    }

    Set<Integer> uses() {
      return uses;
    }
  }

  private final boolean wanted;
  private final List<Entry> entries = new ArrayList<>();
  private final SortedMap<String, Mentions> mentions = new TreeMap<>();
  private boolean recording;
  private SourceLine line;
  private OptionalLong location = OptionalLong.empty();
  private final List<Placed> codes = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  /** A protocol that nobody wants keeps nothing. */
  Protocol(boolean wanted) {
    this.wanted = wanted;
  }

  List<Entry> entries() {
    return entries;
  }

  /** The symbols that the program's cards define or use, in alphabetical order. */
  SortedMap<String, Mentions> mentions() {
    return mentions;
  }

  void begin(SourceLine card, boolean listed) {
    recording = wanted && listed;
    line = card;
    location = OptionalLong.empty();
    codes.clear();
    faults.clear();
  }

  void finish(Settings settings) {
    if (recording) {
      entries.add(new Entry(line, location, List.copyOf(codes), List.copyOf(faults), settings));
    }
  }

  void noteLocation(long counter) {
    location = OptionalLong.of(counter);
  }

  void noteCode(long counter, Code code) {
    codes.add(new Placed(counter, code));
  }

  void noteFault(Fault fault) {
    faults.add(fault);
  }

  void noteDefinition(Symbol symbol) {
    if (recording) {
      mentionsOf(symbol).definition = OptionalInt.of(entries.size() + 1);
    }
  }

  void noteUse(Symbol symbol) {
    if (recording) {
      mentionsOf(symbol).uses.add(entries.size() + 1);
    }
  }

  private Mentions mentionsOf(Symbol symbol) {
    return mentions.computeIfAbsent(symbol.name(), name -> new Mentions());
  }
}
