package rechenwerk.ps440;

import java.util.OptionalInt;

/**
 * What the checked head of a declaration says about an object (I 2.7).
 *
 * @param length the half words or index cells of a record
 */
record Attributes(boolean global, OptionalInt length, Kind kind, boolean data) {
  static Attributes ofLabel(boolean global) {
    return new Attributes(global, OptionalInt.empty(), Kind.LABEL, false);
  }

  int halfWords() {
    return length.orElse(kind.size().halfWords());
  }
}
