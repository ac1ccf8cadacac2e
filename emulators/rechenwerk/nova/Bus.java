package rechenwerk.nova;

import java.util.List;
import java.util.Optional;

/** The devices together. A code with no device has both flags clear, and reads as zero. */
final class Bus {
  private static final int CODES = Port.CPU + 1;

  private final Time time;
  private final Interrupts interrupts;
  private final Keyboard keyboard;
  private final List<Device> writers;
  private final Device[] byPriority;
  private final Device[] byCode = new Device[CODES];
  private final long[] lastTested = new long[CODES];
  private boolean programReadsKeys;

  Bus(Time time, Interrupts interrupts, Media media) {
    this.time = time;
    this.interrupts = interrupts;
    Device printer = new Writer(Port.TTO, time, media.paper());
    Device punch = new Writer(Port.PTP, time, media.punchTape());
    Device reader = new Reader(time, media.readerTape());
    this.keyboard = new Keyboard(time, media.keys(), printer);
    this.writers = List.of(printer, punch);
    this.byPriority = new Device[] {new Clock(time), reader, punch, keyboard, printer};
    for (Device device : byPriority) {
      byCode[device.port.code] = device;
    }
  }

  /**
   * Looks whether the program has an instruction that reads a key. One that has none, and merely
   * leaves the keyboard unmasked, must not be held up for standard input.
   */
  void inspect(Memory memory) {
    for (int address = 0; address < Memory.WORDS; address++) {
      int word = memory.read(address);
      programReadsKeys |= Opcode.of(word) == Opcode.DIA && Field.DEVICE.of(word) == Port.TTI.code;
    }
  }

  Optional<Device> device(int code) {
    return Optional.ofNullable(byCode[code]);
  }

  /** A device whose flags the program is about to test. */
  Optional<Device> tested(int code) {
    lastTested[code] = time.now;
    if (code == Port.TTI.code) {
      keyboard.test();
    }
    return device(code);
  }

  /** Ends all work that is due, and returns the time at which the next is. */
  long catchUp() {
    long next = Time.NEVER;
    for (Device device : byPriority) {
      if (device.due <= time.now) {
        device.finish();
      }
      next = Math.min(next, device.due);
    }
    keyboard.listen(programReadsKeys && mayInterrupt(keyboard));
    return Math.min(next, keyboard.due);
  }

  /** The first device that asks for an interrupt. */
  Optional<Device> requester() {
    for (Device device : byPriority) {
      if (device.done && !device.port.maskBit.isSet(interrupts.mask)) {
        return Optional.of(device);
      }
    }
    return Optional.empty();
  }

  /** The flags and buffers of all devices, for a comparison with those at another time. */
  long state() {
    long state = 0;
    for (Device device : byPriority) {
      state = state << Word.BYTE_BITS | device.buffer;
      state = state << 2 | (device.busy ? 2 : 0) | (device.done ? 1 : 0);
    }
    return state;
  }

  /** The keys struck so far. Even an equal one brings the input nearer to its end. */
  long keysStruck() {
    return keyboard.struck;
  }

  void reset() {
    for (Device device : byPriority) {
      device.reset();
    }
  }

  /** The machine has stopped, but a character that is on its way still arrives. */
  void runDown() {
    writers.stream().filter(writer -> writer.busy).forEach(Device::finish);
  }

  /** What a program is waiting for that has done nothing new since the given time. */
  Stop explainWait(long since) {
    for (Device device : byPriority) {
      if (device.isStarved() && (lastTested[device.port.code] > since || mayInterrupt(device))) {
        return device.starvation();
      }
    }
    for (int code = 0; code < Port.CPU; code++) {
      if (lastTested[code] > since && device(code).filter(device -> device.done).isEmpty()) {
        return device(code).map(Device::starvation).orElse(absence(code));
      }
    }
    return new Stop(
        Stop.Reason.ENDLESS_LOOP,
        "the program is in a loop that nothing can end; finish a program with HALT");
  }

  private static Stop absence(int code) {
    return new Stop(
        Stop.Reason.IDLE_DEVICE,
        "the program waits for device " + Word.number(code) + ", which this Nova does not have");
  }

  private boolean mayInterrupt(Device device) {
    return interrupts.enabled && !device.port.maskBit.isSet(interrupts.mask);
  }
}
