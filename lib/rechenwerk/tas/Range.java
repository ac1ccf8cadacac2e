package rechenwerk.tas;

import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Word;

/** The words from one even address to another, both included. */
record Range(int first, int last) {
  /** The two halves of a word hold the addresses, in either order (appendix 1, 3.5.4, 3.5.6). */
  static Range between(long word) {
    int left = wordAddress(Word.left(word));
    int right = wordAddress(Word.right(word));
    return new Range(Math.min(left, right), Math.max(left, right));
  }

  int words() {
    return (last - first) / 2 + 1;
  }

  private static int wordAddress(int half) {
    return half % Memory.SIZE / 2 * 2;
  }
}
