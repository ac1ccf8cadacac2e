package rechenwerk.nova;

import java.util.BitSet;
import java.util.OptionalInt;

/** What tapes have loaded: words, the cells that they went to, and where to start. */
final class Image {
  final Memory memory = new Memory();
  private final BitSet loaded = new BitSet();
  private OptionalInt start = OptionalInt.empty();
  private boolean hasStartBlock;

  void put(int address, int word) {
    memory.write(address, word);
    loaded.set(address);
  }

  /** Takes the address of a start block. With bit 0 set it says not to start. */
  void end(int address) {
    hasStartBlock = true;
    if (address < Word.TOP_BIT) {
      start = OptionalInt.of(address);
    }
  }

  boolean isLoaded(int address) {
    return loaded.get(address);
  }

  int words() {
    return loaded.cardinality();
  }

  boolean hasStartBlock() {
    return hasStartBlock;
  }

  /** The address in the last block that said to start. */
  OptionalInt start() {
    return start;
  }
}
