package rechenwerk.tr440;

/**
 * A shift register of one word, or of a word and an extension on its right. It moves several places
 * at a time, and notes what SH must know of the bits that leave.
 */
final class Shifter {
  /** What comes in at the far end. */
  enum Fill {
    ZEROS,
    SIGN,
    CIRCLE
  }

  /** A word and this many places fit a long. */
  private static final int STRIDE = 15;

  long high;
  long low;

  /** The ones that have left the first word. */
  int onesOut;

  /** Whether bits 1 and 2 have differed from the sign on the way to the left. */
  boolean overflowed;

  /** Whether the last bit to leave on the right was significant, so that rounding goes up. */
  boolean halfLost;

  private int lowWidth;
  private Fill fill;

  /** All zeros, or all ones for a negative number. */
  private long sign;

  /** Starts anew. The extension has {@code width} bits, which may be none. */
  void load(long word, long extension, int width, Fill filling) {
    high = Word.bits(word);
    low = extension & Word.ones(width);
    lowWidth = width;
    fill = filling;
    sign = filling == Fill.SIGN && Word.isNegative(word) ? -1 : 0;
    onesOut = 0;
    overflowed = false;
    halfLost = false;
  }

  void shift(int places, boolean left) {
    for (int rest = places; rest > 0; rest -= STRIDE) {
      if (left) {
        toLeft(Math.min(rest, STRIDE));
      } else {
        toRight(Math.min(rest, STRIDE));
      }
    }
  }

  /** The extension as a word. If it is the second half of a number, it gets the sign back. */
  long lowBits() {
    return sign << lowWidth | low;
  }

  /** Whether the extension is at least half a unit of the first word. */
  boolean lowReachesHalf() {
    return ((low ^ sign) >> lowWidth - 1 & 1) != 0;
  }

  /** Adds one to the magnitude of the first word. */
  void roundUp() {
    high = Word.bits(((high ^ sign) + 1) ^ sign);
  }

  private void toLeft(int places) {
    long out = high >> Word.BITS - places;
    long incoming = (fill == Fill.CIRCLE ? out : sign) & Word.ones(places);
    long extended = low << places | incoming;
    overflowed |= fill == Fill.SIGN && Word.bits(high ^ sign) >> Word.DIGITS - places != 0;
    onesOut += Long.bitCount(out);
    high = Word.bits(high << places | extended >> lowWidth);
    low = extended & Word.ones(lowWidth);
  }

  private void toRight(int places) {
    long passed = high & Word.ones(places);
    long extended = passed << lowWidth | low;
    long incoming = (fill == Fill.CIRCLE ? extended : sign) & Word.ones(places);
    halfLost = ((extended ^ sign) >> places - 1 & 1) != 0;
    onesOut += Long.bitCount(passed);
    high = (incoming << Word.BITS | high) >> places;
    low = extended >> places;
  }
}
