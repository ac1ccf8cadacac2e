package rechenwerk.syntab;

/** Characters in 16-bit words, two to a word, the first in the upper byte (4.1.1). */
final class Bytes {
  private static final int BYTE = 0xFF;

  private Bytes() {}

  static int wordsFor(int characters) {
    return (characters + 1) / 2;
  }

  static char get(short[] words, int address, int index) {
    return (char) (words[address + index / 2] >> shift(index) & BYTE);
  }

  static void put(short[] words, int address, int index, char character) {
    int other = words[address + index / 2] & ~(BYTE << shift(index));
    words[address + index / 2] = (short) (other | character << shift(index));
  }

  static String text(short[] words, int address, int length) {
    StringBuilder text = new StringBuilder(length);
    for (int index = 0; index < length; index++) {
      text.append(get(words, address, index));
    }
    return text.toString();
  }

  private static int shift(int index) {
    return index % 2 == 0 ? Byte.SIZE : 0;
  }
}
