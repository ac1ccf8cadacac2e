package rechenwerk.nova;

/** 32K words. Addresses wrap around, and a word keeps the low 16 bits of what is written. */
final class Memory {
  static final int WORDS = Word.ADDRESS_MASK + 1;

  private final char[] words = new char[WORDS];

  int read(int address) {
    return words[indexOf(address)];
  }

  void write(int address, int word) {
    words[indexOf(address)] = (char) word;
  }

  void copyFrom(Memory other) {
    System.arraycopy(other.words, 0, words, 0, WORDS);
  }

  /** Masked by the array's own length, an index is one that Java need not check. */
  private int indexOf(int address) {
    return address & words.length - 1;
  }
}
