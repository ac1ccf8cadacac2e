package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.List;

/**
 * The name lists of 4.1.1, in 16-bit words, and the module FIND of 4.1.2.
 *
 * <p>An element has the byte GESL/ABKL/B, the byte with the key or connector, and the characters,
 * two to a word. The addresses of 5.1 show that each of the first two bytes has a word to itself.
 */
final class NameList {
  /** What FIND returns at the end of the list. */
  static final int NOT_FOUND = -1;

  private static final int HEADER_WORDS = 2;
  private static final int LENGTH_SHIFT = 4;
  private static final int ABBREVIATION_SHIFT = 1;
  private static final int KEYED = 1;

  private NameList() {}

  /** The words of a list, with the 0 that ends it. */
  static short[] pack(List<Name> names) {
    short[] words = new short[names.stream().mapToInt(NameList::size).sum() + 1];
    int address = 0;
    for (Name name : names) {
      int length = name.text().length();
      int lengths = length << LENGTH_SHIFT | name.abbreviation() << ABBREVIATION_SHIFT;
      words[address] = (short) (lengths | (name.keyed() ? KEYED : 0));
      words[address + 1] = (short) name.value();
      for (int index = 0; index < 2 * Bytes.wordsFor(length); index++) {
        char character = index < length ? name.text().charAt(index) : ' ';
        Bytes.put(words, address + HEADER_WORDS, index, character);
      }
      address += size(name);
    }
    return words;
  }

  /** The names of the list at an address. */
  static List<Name> unpack(short[] words, int list) {
    List<Name> names = new ArrayList<>();
    for (int address = list; length(words[address]) > 0; address = following(words, address)) {
      short head = words[address];
      String text = Bytes.text(words, address + HEADER_WORDS, length(head));
      names.add(new Name(text, abbreviation(head), (head & KEYED) != 0, words[address + 1]));
    }
    return names;
  }

  /** The words that a name takes. */
  static int size(Name name) {
    return HEADER_WORDS + Bytes.wordsFor(name.text().length());
  }

  /**
   * FIND: the value of the first name that the buffer's characters from start to end stand for. A
   * label counts only if its connector follows them.
   */
  static int find(short[] words, int list, Buffer buffer, int start, int end) {
    for (int address = list; length(words[address]) > 0; address = following(words, address)) {
      int value = words[address + 1];
      boolean keyed = (words[address] & KEYED) != 0;
      if (standsFor(words, address, buffer, start, end) && (keyed || buffer.at(end) == value)) {
        return value;
      }
    }
    return NOT_FOUND;
  }

  private static boolean standsFor(short[] words, int address, Buffer buffer, int start, int end) {
    short head = words[address];
    int given = end - start;
    int fewest = abbreviation(head) == 0 ? length(head) : abbreviation(head);
    if (given < fewest || given > length(head)) {
      return false;
    }
    for (int index = 0; index < given; index++) {
      if (buffer.at(start + index) != Bytes.get(words, address + HEADER_WORDS, index)) {
        return false;
      }
    }
    return true;
  }

  private static int following(short[] words, int address) {
    return address + HEADER_WORDS + Bytes.wordsFor(length(words[address]));
  }

  private static int length(short head) {
    return head >> LENGTH_SHIFT;
  }

  private static int abbreviation(short head) {
    return head >> ABBREVIATION_SHIFT & Name.LONGEST_ABBREVIATION;
  }
}
