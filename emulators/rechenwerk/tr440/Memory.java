package rechenwerk.tr440;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The address space of a program: 22-bit addresses of half words. A word has the even address, and
 * bits above the 22nd are ignored. Protection is by the word.
 *
 * <p>A {@link Processor.Supervisor} may read and write as the program would: a refusal then stops
 * the run at its SSR. Outside a run, ask {@link #access} first.
 */
public final class Memory {
  /** The number of addresses. */
  public static final int SIZE = 1 << 22;

  /** The half words of a Großseite, which a 16-bit address spans. */
  public static final int GROSSSEITE = 1 << Form.BITS;

  /** What a program may do with a word. */
  public enum Access {
    UNMAPPED(0),
    READ_ONLY(READABLE),
    WRITABLE(READABLE | UNPROTECTED);

    private final long flags;

    Access(long flags) {
      this.flags = flags;
    }
  }

  static final int ADDRESS_MASK = SIZE - 1;

  // The flags lie above the word in its cell, so that an access reads one array element.
  private static final long READABLE = 1L << 62;
  private static final long UNPROTECTED = 1L << 61;
  private static final long TYPE = (long) Word.TEXT << Word.BITS;
  private static final long CONTENT = TYPE | Word.MASK;
  private static final long FETCHABLE = READABLE | (long) Word.INSTRUCTIONS << Word.BITS;

  private long[] cells = new long[0];
  private IntConsumer watcher = address -> {};

  /** A memory in which nothing is mapped. */
  public Memory() {}

  /**
   * Sets the access to the words that hold the half words from {@code start} to before {@code end}.
   * Their content stays; a word that was never loaded is +0 of type 0.
   */
  public void map(int start, int end, Access access) {
    int endIndex = (end + 1) / 2;
    reserve(endIndex);
    for (int index = start / 2; index < endIndex && start < end; index++) {
      override(index, cells[index] & CONTENT | access.flags);
    }
  }

  /** What a program may do with the word at this address. */
  public Access access(int address) {
    long cell = cell(address);
    if ((cell & READABLE) == 0) {
      return Access.UNMAPPED;
    }
    return (cell & UNPROTECTED) == 0 ? Access.READ_ONLY : Access.WRITABLE;
  }

  /** Sets a word whatever its protection, as a loader does. */
  public void load(int address, long word) {
    int index = indexOf(address);
    reserve(index + 1);
    override(index, cells[index] & ~CONTENT | word);
  }

  /** Sets a half word whatever its protection, and gives its word this type. */
  public void loadHalf(int address, int type, int half) {
    load(address, Word.of(type, withHalf(cell(address), address, half)));
  }

  /** The word at this address, with its mark. */
  public long read(int address) {
    long cell = cell(address);
    if ((cell & READABLE) == 0) {
      throw refusal(address);
    }
    return cell & CONTENT;
  }

  /** The half word at this address. */
  public int readHalf(int address) {
    return Word.half(read(address), address);
  }

  /** Stores a word as it is. */
  public void write(int address, long word) {
    requireWritable(address);
    cells[indexOf(address)] = READABLE | UNPROTECTED | word;
  }

  /** Stores a half word. The word keeps its type. */
  public void writeHalf(int address, int half) {
    cells[indexOf(address)] = withHalf(requireWritable(address), address, half);
  }

  /** The half word at this address, which must lie in a word of instructions. */
  int fetch(int address) {
    long cell = cell(address);
    if ((cell & (READABLE | TYPE)) != FETCHABLE) {
      throw noInstruction(address);
    }
    return Word.half(cell, address);
  }

  /** From now on, reports the address of each half word that is mapped or loaded. */
  void watch(IntConsumer listener) {
    watcher = watcher.andThen(listener);
  }

  private void override(int index, long cell) {
    cells[index] = cell;
    watcher.accept(2 * index);
    watcher.accept(2 * index + 1);
  }

  private Fault noInstruction(int address) {
    int type = Word.type(read(address));
    return new Fault(
        Stop.Reason.NO_INSTRUCTION,
        "no instruction at address " + address + ": the word there has type " + type);
  }

  private long cell(int address) {
    int index = indexOf(address);
    return index < cells.length ? cells[index] : 0;
  }

  private long requireWritable(int address) {
    long cell = cell(address);
    if ((cell & UNPROTECTED) == 0) {
      throw refusal(address);
    }
    return cell;
  }

  private Fault refusal(int address) {
    String place = "address " + (address & ADDRESS_MASK);
    return access(address) == Access.UNMAPPED
        ? new Fault(Stop.Reason.UNMAPPED_ADDRESS, place + " is outside the program's memory")
        : new Fault(Stop.Reason.WRITE_PROTECTION, place + " is write-protected");
  }

  private void reserve(int words) {
    if (words > cells.length) {
      cells = Arrays.copyOf(cells, Math.min(Math.max(words, 2 * cells.length), SIZE / 2));
    }
  }

  private static int indexOf(int address) {
    return (address & ADDRESS_MASK) >>> 1;
  }

  private static long withHalf(long cell, int address, int half) {
    int shift = Word.halfShift(address);
    return cell & ~((long) HalfWord.MASK << shift) | (long) (half & HalfWord.MASK) << shift;
  }
}
