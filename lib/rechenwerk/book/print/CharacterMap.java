package rechenwerk.book.print;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Reads the characters of a TrueType font from its table {@code cmap}, format 12. {@code
 * java.awt.Font} could tell too, but needs native libraries that a headless JDK may lack.
 */
final class CharacterMap {
  private static final int CMAP_TAG = 0x636d6170;
  private static final int FULL_UNICODE_FORMAT = 12;

  /** Where a list in the font has its length and its first entry, and how long an entry is. */
  private record Layout(int count, int first, int size) {
    int entry(int start, int index) {
      return start + first + index * size;
    }
  }

  /** An entry is a tag, a checksum, an offset and a length. */
  private static final Layout TABLES = new Layout(4, 12, 16);

  /** An entry is a platform and an encoding of 16 bits each, and an offset. */
  private static final Layout ENCODINGS = new Layout(2, 4, 8);

  /** An entry is the first character, the last one, and the first glyph. */
  private static final Layout RANGES = new Layout(12, 16, 12);

  private CharacterMap() {}

  static BitSet of(byte[] file) {
    ByteBuffer font = ByteBuffer.wrap(file);
    int map = fullUnicodeMap(font);
    BitSet characters = new BitSet();
    for (int index = 0; index < font.getInt(map + RANGES.count()); index++) {
      int range = RANGES.entry(map, index);
      characters.set(font.getInt(range), font.getInt(range + Integer.BYTES) + 1);
    }
    return characters;
  }

  private static int fullUnicodeMap(ByteBuffer font) {
    int cmap =
        IntStream.range(0, font.getShort(TABLES.count()))
            .map(index -> TABLES.entry(0, index))
            .filter(table -> font.getInt(table) == CMAP_TAG)
            .map(table -> font.getInt(table + 2 * Integer.BYTES))
            .findFirst()
            .orElseThrow();
    return IntStream.range(0, font.getShort(cmap + ENCODINGS.count()))
        .map(index -> cmap + font.getInt(ENCODINGS.entry(cmap, index) + Integer.BYTES))
        .filter(map -> font.getShort(map) == FULL_UNICODE_FORMAT)
        .findFirst()
        .orElseThrow();
  }
}
