package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import rechenwerk.core.SourceLine;

/**
 * Tells the listing and the pictures what became of each card of the program. It keeps no card, so
 * a long listing takes no memory.
 */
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
      int number,
      SourceLine line,
      OptionalLong location,
      List<Placed> codes,
      List<Fault> faults,
      Settings settings) {}

  /** The numbers of the cards that name a symbol. */
  static final class Mentions {
    private OptionalInt definition = OptionalInt.empty();
    private final List<Integer> uses = new ArrayList<>();

    /** Empty for a symbol of the machine description. */
    OptionalInt definition() {
      return definition;
    }

    List<Integer> uses() {
      return uses;
    }
  }

  private final List<Consumer<Entry>> readers = new ArrayList<>();
  private final SortedMap<String, Mentions> mentions = new TreeMap<>();
  private boolean wanted;
  private boolean recording;
  private int number;
  private SourceLine line;
  private OptionalLong location = OptionalLong.empty();
  private final List<Placed> codes = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  /** Passes each card of the program to a reader, as soon as it is done. */
  void sendTo(Consumer<Entry> reader) {
    readers.add(reader);
    keepMentions();
  }

  void keepMentions() {
    wanted = true;
  }

  /** The symbols that the program's cards define or use, in alphabetical order. */
  SortedMap<String, Mentions> mentions() {
    return mentions;
  }

  void begin(SourceLine card, boolean listed) {
    recording = wanted && listed;
    number += listed ? 1 : 0;
    line = card;
    location = OptionalLong.empty();
    codes.clear();
    faults.clear();
  }

  void finish(Settings settings) {
    if (recording) {
      Entry entry =
          new Entry(number, line, location, List.copyOf(codes), List.copyOf(faults), settings);
      readers.forEach(reader -> reader.accept(entry));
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
      mentionsOf(symbol).definition = OptionalInt.of(number);
    }
  }

  void noteUse(Symbol symbol) {
    if (recording) {
      List<Integer> uses = mentionsOf(symbol).uses;
      if (uses.isEmpty() || uses.get(uses.size() - 1) != number) {
        uses.add(number);
      }
    }
  }

  private Mentions mentionsOf(Symbol symbol) {
    return mentions.computeIfAbsent(symbol.name(), name -> new Mentions());
  }
}
