package rechenwerk.tas;

import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Word;

/** What a program tells the loader, once among all its modules (I 2.2). */
record Setting(Kind kind, Expression value, Place place) {
  enum Kind {
    /** The first instruction. */
    START(Memory.SIZE - 1),
    /** Where to go on after an alarm. */
    ALARM(Memory.SIZE - 1),
    /** Register X, the address of index cell 0. */
    XBASIS(Memory.SIZE - 1),
    /** Register U. */
    UNTPR(IndexAllocation.CELLS - 1),
    /** The word, with its type, that reserved storage holds at the start. */
    VORBES(Word.of(Word.TEXT, Word.MASK));

    private final long largest;

    Kind(long largest) {
      this.largest = largest;
    }

    boolean isAddress() {
      return this == START || this == ALARM || this == XBASIS;
    }

    long largest() {
      return largest;
    }
  }
}
