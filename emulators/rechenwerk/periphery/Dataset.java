package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.periphery.Opening.Access;
import rechenwerk.periphery.Opening.Layout;
import rechenwerk.periphery.Opening.Use;

/** A row of units on a disk or tape, over which a file lays its grid of records (4-6.2.1). */
final class Dataset {
  /** The units in one record. */
  static final int LONGEST_RECORD = 100_000;

  /** The units in all datasets of a disk or a tape. */
  static final int CAPACITY = 8_000_000;

  /** A unit of a BASIC dataset that nothing was moved to. No program has such a value. */
  static final Value UNWRITTEN = new Value.Text("");

  private static final Value BLANK = new Value.Text(" ");

  /** What CREATE settled. */
  record Structure(String title, Use use, Access access, Layout layout) {}

  private final Structure structure;
  private final ArrayList<Value> units = new ArrayList<>();
  private boolean lengthFixed;
  private boolean changed = true;
  private int openFiles;

  /** An empty dataset whose length is still open. */
  Dataset(Structure structure) {
    this.structure = structure;
  }

  Structure structure() {
    return structure;
  }

  /** The number of units. */
  int size() {
    return units.size();
  }

  boolean hasFixedLength() {
    return lengthFixed;
  }

  /** Cuts or fills it to this many units, for good. */
  void fixLength(int size) {
    grow(size);
    units.subList(size, units.size()).clear();
    units.trimToSize();
    lengthFixed = true;
    changed = true;
  }

  /** The units in the whole records that it takes to hold so many. */
  long wholeRecords(long size) {
    int record = structure.layout().units();
    return (size + record - 1) / record * record;
  }

  List<Value> read(int start, int count) {
    return List.copyOf(units.subList(start, start + count));
  }

  /** Replaces {@code count} units with the given ones, and clears what these leave over. */
  void write(int start, int count, List<Value> given) {
    for (int index = 0; index < count; index++) {
      units.set(start + index, index < given.size() ? given.get(index) : filler());
    }
    changed = true;
  }

  /** Whether it differs from its file in the folder of {@code --disk}. */
  boolean isChanged() {
    return changed;
  }

  void markKept() {
    changed = false;
  }

  void attachFile() {
    openFiles++;
  }

  void detachFile() {
    openFiles--;
  }

  boolean hasOpenFiles() {
    return openFiles > 0;
  }

  /** Adds blank units until there are so many. */
  void grow(int size) {
    while (units.size() < size) {
      units.add(filler());
    }
  }

  private Value filler() {
    return structure.layout() instanceof Opening.Alpha ? BLANK : UNWRITTEN;
  }
}
