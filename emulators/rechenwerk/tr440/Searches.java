package rechenwerk.tr440;

import java.util.function.LongPredicate;

/**
 * Page 17: searches in tables. A table ends at the first word of another type. Where there is a
 * mask in H, its zeros select the key, which is compared as a number without sign.
 */
final class Searches extends Family {
  private static final int TLI_HALF_CYCLES = 30;
  private static final int STRIDE_HALF_CYCLES = 29;
  private static final int EXTREME_HALF_CYCLES = 34;
  private static final int CYCLES_PER_HALVING = 23;
  private static final int LONGEST_SORTED = 1 << 20;

  Searches(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case TLI -> findValue(address, 2, TLI_HALF_CYCLES, word -> compareWithD(word) == 0);
      case TLOG -> bisect(address);
      default -> searchWithStride(opcode, address);
    }
  }

  /** B holds the step from one entry to the next; if that is zero, nothing happens. */
  private void searchWithStride(Opcode opcode, int start) {
    if (HalfWord.value(reg.bb) == 0) {
      return;
    }
    switch (opcode) {
      case TLD -> findValue(start, reg.bb, STRIDE_HALF_CYCLES, word -> compareWithD(word) >= 0);
      case TDM -> findKey(start);
      case TMAX -> findExtreme(start, 1);
      case TMIN -> findExtreme(start, -1);
      default -> throw stranger(opcode);
    }
  }

  private int compareWithD(long word) {
    return Order.compare(Word.loaded(word), reg.rd);
  }

  private void findValue(int start, int stride, int halfCycles, LongPredicate wanted) {
    if (Word.type(reg.rd) == Word.FLOATING) {
      reg.rd = Order.normalised(reg.rd);
    }
    scan(start, stride, halfCycles, wanted);
    reg.ra = reg.rd;
  }

  private void findKey(int start) {
    long found = scan(start, reg.bb, STRIDE_HALF_CYCLES, word -> key(word) == key(reg.rd));
    reg.ra = Word.withBits(reg.rh, reg.rh & found);
  }

  /** Leaves B at the first wanted word, or with an alarm at the table's end. Returns that word. */
  private long scan(int start, int stride, int halfCycles, LongPredicate wanted) {
    for (reg.bb = start; ; reg.bb = HalfWord.sum(reg.bb, stride)) {
      long word = examine(reg.bb, halfCycles);
      boolean ended = Word.type(word) != Word.type(reg.rd);
      if (ended || wanted.test(word)) {
        alarms.typeIf(ended, "the search reached the end of the table");
        return word;
      }
    }
  }

  /** Finds the first largest key for a direction of 1, and the first smallest for -1. */
  private void findExtreme(int start, int direction) {
    int stride = reg.bb;
    long best = memory.read(start);
    reg.bb = start;
    for (int address = start; ; address = HalfWord.sum(address, stride)) {
      long word = examine(address, EXTREME_HALF_CYCLES);
      if (Word.type(word) != Word.type(best)) {
        break;
      }
      if (direction * (key(word) - key(best)) > 0) {
        best = word;
        reg.bb = address;
      }
    }
    deliverRest(best);
    reg.rd = Word.withBits(best, key(best));
  }

  /** TLOG: A holds the length of a sorted table. Only an equal key does not skip an instruction. */
  private void bisect(int start) {
    long length = Word.value(reg.ra);
    if (length < 2 || length > LONGEST_SORTED) {
      throw Fault.undefined("TLOG needs a length from 2 to 2^20 in A, not " + length);
    }
    int halvings = Long.SIZE - 1 - Long.numberOfLeadingZeros(length - 1);
    clock.add(CYCLES_PER_HALVING * halvings);
    int entry = firstNotLess(start, (int) length);
    boolean found = entry < length;
    reg.bb = HalfWord.sum(start, 2 * entry);
    long word = found ? memory.read(reg.bb) : Word.of(Word.TEXT, 0);
    deliverRest(word);
    reg.rd = Word.withBits(reg.rd, key(reg.rd));
    alarms.arithmeticIf(!found, "every key of the table is smaller than the one sought");
    if (!found || key(word) > key(reg.rd)) {
      control.skip();
    }
  }

  private int firstNotLess(int start, int length) {
    int first = 0;
    int end = length;
    while (first < end) {
      int middle = (first + end) / 2;
      if (key(memory.read(start + 2 * middle)) < key(reg.rd)) {
        first = middle + 1;
      } else {
        end = middle;
      }
    }
    return first;
  }

  private long examine(int address, int halfCycles) {
    meter.spend(1);
    clock.addHalves(halfCycles);
    return memory.read(address);
  }

  /** Puts what is not the key of a word into A and Q. */
  private void deliverRest(long word) {
    reg.fill(Registers.A | Registers.Q, Word.withBits(word, word & reg.rh));
  }

  private long key(long word) {
    return Word.bits(word & ~reg.rh);
  }
}
