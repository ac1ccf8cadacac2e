package rechenwerk.nova;

/**
 * Proves that a program will never get on: with no device at work, the whole machine is in a state
 * that it was in before. The watch holds one marked state, which it renews at doubling intervals
 * (Brent's method), so it finds a loop of any length. Memory is looked at only if all else agrees.
 */
final class LoopWatch {
  private final Memory memory;
  private final Registers registers;
  private final Interrupts interrupts;
  private final Bus bus;
  private final Time time;

  private final Memory markedMemory = new Memory();
  private final Registers markedRegisters = new Registers();
  private final Interrupts markedInterrupts = new Interrupts();
  private long markedDevices;
  private long markedKeys;
  private long markedTime;
  private boolean memoryIsMarked;

  /** The cell that differed last time. It is probably a counter, and differs again. */
  private int witness;

  /** The looks between two marks; 0 while there is no mark. */
  private long interval;

  private long looks;

  LoopWatch(Memory memory, Registers registers, Interrupts interrupts, Bus bus, Time time) {
    this.memory = memory;
    this.registers = registers;
    this.interrupts = interrupts;
    this.bus = bus;
    this.time = time;
  }

  /** A device is at work, so the past says nothing about the future. */
  void forget() {
    interval = 0;
  }

  /** Throws the {@link Stop} that explains the loop, if there is one. */
  void look() {
    if (interval == 0 || markedKeys != bus.keysStruck()) {
      mark(1);
      return;
    }
    if (allButMemoryAgrees()) {
      if (memoryIsMarked && memoryAgrees()) {
        throw bus.explainWait(markedTime);
      }
      if (!memoryIsMarked) {
        markMemory();
      }
    }
    if (++looks >= interval) {
      mark(2 * interval);
    }
  }

  private void mark(long newInterval) {
    markedRegisters.copyFrom(registers);
    markedInterrupts.copyFrom(interrupts);
    markedDevices = bus.state();
    markedKeys = bus.keysStruck();
    memoryIsMarked = false;
    interval = newInterval;
    looks = 0;
  }

  private void markMemory() {
    markedMemory.copyFrom(memory);
    markedTime = time.now;
    memoryIsMarked = true;
    looks = 0;
  }

  private boolean allButMemoryAgrees() {
    return registers.sameAs(markedRegisters)
        && interrupts.sameAs(markedInterrupts)
        && bus.state() == markedDevices;
  }

  private boolean memoryAgrees() {
    for (int count = 0; count < Memory.WORDS; count++) {
      if (memory.read(witness) != markedMemory.read(witness)) {
        return false;
      }
      witness = witness + 1 & Word.ADDRESS_MASK;
    }
    return true;
  }
}
