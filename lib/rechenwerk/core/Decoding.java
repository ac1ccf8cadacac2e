package rechenwerk.core;

/**
 * Turns the code units of one line into code points, in place. Java's own decoders are not used
 * because the browser's class library lacks Windows-1252, and because an error must name its line.
 */
final class Decoding {
  /** The result for units that are not valid in the encoding. */
  static final int MALFORMED = -1;

  private static final int FIRST_REMAPPED = 0x80;

  /** Bytes 0x80 to 0x9F, where Windows-1252 departs from Latin-1. */
  private static final String REMAPPED =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

  private Decoding() {}

  /** Decodes UTF-8 and returns the new length. Malformed units are left as they were. */
  static int utf8(int[] units, int length) {
    for (int index = 0; index < length; index += sequenceLength(units[index])) {
      if (utf8At(units, index, length) == MALFORMED) {
        return MALFORMED;
      }
    }
    int count = 0;
    int index = 0;
    while (index < length) {
      int width = sequenceLength(units[index]);
      units[count++] = utf8At(units, index, length);
      index += width;
    }
    return count;
  }

  /** Joins surrogate pairs and returns the new length. */
  static int utf16(int[] units, int length) {
    int count = 0;
    int index = 0;
    while (index < length) {
      char unit = (char) units[index++];
      if (!Character.isSurrogate(unit)) {
        units[count++] = unit;
      } else if (index < length && Character.isSurrogatePair(unit, (char) units[index])) {
        units[count++] = Character.toCodePoint(unit, (char) units[index++]);
      } else {
        return MALFORMED;
      }
    }
    return count;
  }

  /** Decodes Windows-1252, in which every byte is a character. */
  static int windows1252(int[] units, int length) {
    for (int index = 0; index < length; index++) {
      int offset = units[index] - FIRST_REMAPPED;
      if (offset >= 0 && offset < REMAPPED.length()) {
        units[index] = REMAPPED.charAt(offset);
      }
    }
    return length;
  }

  private static int sequenceLength(int lead) {
    if (lead < 0x80) {
      return 1;
    }
    if (lead < 0xE0) {
      return 2;
    }
    return lead < 0xF0 ? 3 : 4;
  }

  private static int utf8At(int[] units, int start, int length) {
    int lead = units[start];
    int width = sequenceLength(lead);
    if (width == 1) {
      return lead;
    }
    if (lead < 0xC2 || lead > 0xF4 || start + width > length) {
      return MALFORMED;
    }
    int codePoint = lead & (0x7F >> width);
    for (int index = start + 1; index < start + width; index++) {
      if ((units[index] & 0xC0) != 0x80) {
        return MALFORMED;
      }
      codePoint = codePoint << 6 | units[index] & 0x3F;
    }
    return isShortestForm(codePoint, width) ? codePoint : MALFORMED;
  }

  private static boolean isShortestForm(int codePoint, int width) {
    return switch (width) {
      case 2 -> codePoint >= 0x80;
      case 3 -> codePoint >= 0x800 && !Character.isSurrogate((char) codePoint);
      default -> Character.isSupplementaryCodePoint(codePoint);
    };
  }
}
