package rechenwerk.nova;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;

/**
 * Reads an absolute binary tape, the load module of section 5.4 of the GEASM report. A word is two
 * frames, the low byte first, and blank tape may lie between blocks. A block is a count, an address
 * and a checksum that makes all its words sum to zero. A count of -N announces N words of data, and
 * a count of 1 the start block.
 */
final class Loader {
  private static final int LONGEST_BLOCK = 16;
  private static final int START_COUNT = 1;
  private static final int HEADER_WORDS = 3;
  private static final int FRAMES_PER_WORD = 2;

  private final String name;
  private final byte[] frames;
  private final Image image;
  private final Diagnostics diagnostics;

  /** The number of the block that is being read, and its first frame. */
  private int block;

  private int position;

  Loader(String name, byte[] frames, Image image, Diagnostics diagnostics) {
    this.name = name;
    this.frames = frames;
    this.image = image;
    this.diagnostics = diagnostics;
  }

  /** Reports every faulty block, up to one after which the next cannot be found. */
  void load() {
    boolean goesOn = true;
    while (goesOn && findBlock()) {
      block++;
      goesOn = readBlock();
    }
    if (block == 0) {
      diagnostics.add(Diagnostic.error(Location.of(name), "the tape is blank; it has no block"));
    }
  }

  private boolean findBlock() {
    while (position < frames.length && frames[position] == 0) {
      position++;
    }
    return position < frames.length;
  }

  private boolean readBlock() {
    if (!hasWords(1)) {
      return false;
    }
    int count = (short) word(0);
    if (count != START_COUNT && (count >= 0 || count < -LONGEST_BLOCK)) {
      refuseCount();
      return false;
    }
    int dataWords = count == START_COUNT ? 0 : -count;
    int words = HEADER_WORDS + dataWords;
    if (!hasWords(words)) {
      return false;
    }
    int address = word(1);
    if (sumsToZero(words) && dataWords > 0) {
      store(address, dataWords);
    }
    position += words * FRAMES_PER_WORD;
    return count != START_COUNT || goesOnAfterStartBlock(address);
  }

  /** Another program may follow one that is not to be started. */
  private boolean goesOnAfterStartBlock(int address) {
    image.end(address);
    if (address >= Word.TOP_BIT) {
      return true;
    }
    if (findBlock()) {
      String ignored = "what follows the start block, from byte " + position + ", is not loaded";
      diagnostics.add(Diagnostic.warning(Location.of(name), ignored));
    }
    return false;
  }

  private void store(int address, int dataWords) {
    if (address + dataWords > Memory.WORDS) {
      fault("its words from address " + Word.octal(address) + " on go past 77777, the last cell");
      return;
    }
    for (int index = 0; index < dataWords; index++) {
      image.put(address + index, word(HEADER_WORDS + index));
    }
  }

  private boolean hasWords(int words) {
    boolean complete = position + words * FRAMES_PER_WORD <= frames.length;
    if (!complete) {
      fault("the tape ends within the block; copy or assemble it again");
    }
    return complete;
  }

  private boolean sumsToZero(int words) {
    int sum = 0;
    for (int index = 0; index < words; index++) {
      sum = sum + word(index) & Word.MASK;
    }
    if (sum != 0) {
      fault(
          "checksum error: the block for address "
              + Word.address(word(1))
              + " sums to "
              + Word.octal(sum)
              + ", not to zero; copy or assemble the tape again");
    }
    return sum == 0;
  }

  private void refuseCount() {
    String advice =
        block == 1
            ? "this is no absolute binary tape; if it is source, assemble it with geasm"
            : "the tape is damaged, or has a repeat or error block, which is not supported";
    fault("the count " + Word.octal(word(0)) + " is neither 1 nor from -1 to -16; " + advice);
  }

  private int word(int index) {
    int low = position + index * FRAMES_PER_WORD;
    return frames[low] & Word.BYTE_MASK | (frames[low + 1] & Word.BYTE_MASK) << Word.BYTE_BITS;
  }

  private void fault(String message) {
    String place = "block " + block + " at byte " + position + ": ";
    diagnostics.add(Diagnostic.error(Location.of(name), place + message));
  }
}
