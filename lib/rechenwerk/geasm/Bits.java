package rechenwerk.geasm;

/** Values in fields of a given width. Negative ones are in two's complement. */
final class Bits {
  private Bits() {}

  /** Whether the field holds the value, be it read with a sign or without. */
  static boolean fit(long value, int width) {
    return fitUnsigned(value, width) || fitSigned(value, width);
  }

  static boolean fitUnsigned(long value, int width) {
    return value >= 0 && (width >= Long.SIZE || value >> width == 0);
  }

  static boolean fitSigned(long value, int width) {
    return width > 0 && fitUnsigned(value < 0 ? ~value : value, width - 1);
  }

  /** The low bits of a value, of which there are fewer than 64. */
  static long low(long value, int width) {
    return value & (1L << width) - 1;
  }

  /** How many groups of a size it takes to hold so many bits. */
  static int groups(int bits, int size) {
    return (bits + size - 1) / size;
  }
}
