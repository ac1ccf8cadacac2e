package rechenwerk.ps440;

import java.util.List;

/** A piece of a constant in memory. */
sealed interface Datum {
  /** A word with its type bits, in the form that memory holds. */
  record Whole(long word) implements Datum {}

  /** A half word, and the type that it would like its word to have. */
  record Half(int type, int bits) implements Datum {}

  /** An address constant, which fills a half word. */
  record Pointer(Label label, long offset) implements Datum {}

  /** The address of a list that has no name, which fills a half word too. */
  record ListPointer(List<Datum> list) implements Datum {}

  static long halfWords(List<Datum> data) {
    long count = 0;
    for (Datum datum : data) {
      count += datum instanceof Whole ? 2 : 1;
    }
    return count;
  }
}
