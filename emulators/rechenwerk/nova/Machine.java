package rechenwerk.nova;

import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Meter;

/** The whole computer. It lets the processor run until a device or an interrupt needs a turn. */
final class Machine {
  /** Watches a run, which then goes one instruction at a time. */
  interface Tracer {
    /** An instruction is over, or has stopped the machine. */
    void executed(int address, int word);

    /** An interrupt has been taken, at the request of a device or the stack. */
    void interrupted(String cause);
  }

  private static final int LONGEST_SLICE = 4_096;
  private static final int INTERRUPT_RETURN = 0;
  private static final int INTERRUPT_HANDLER = 1;
  private static final int OVERFLOW_HANDLER = 3;

  final Memory memory;
  final Registers registers = new Registers();
  final Interrupts interrupts = new Interrupts();
  private final Time time = new Time();
  private final Meter meter;
  private final Pointers pointers;
  private final Processor processor;
  private final Bus bus;
  private final InOut inOut;
  private final LoopWatch watch;
  private Optional<Tracer> tracer = Optional.empty();

  Machine(Memory memory, Media media, Meter meter) {
    this.memory = memory;
    this.meter = meter;
    this.pointers = new Pointers(memory, meter);
    this.processor = new Processor(memory, registers, interrupts, pointers, time);
    this.bus = new Bus(time, interrupts, media);
    this.inOut = new InOut(registers, interrupts, bus, media.switches());
    this.watch = new LoopWatch(memory, registers, interrupts, bus, time);
  }

  void trace(Tracer listener) {
    tracer = Optional.of(listener);
  }

  long instructions() {
    return time.now;
  }

  Set<Integer> absentDevices() {
    return inOut.absentDevices();
  }

  /**
   * Runs until something stops the program, and leaves the program counter at that instruction.
   *
   * @throws Abort if the budget is spent
   */
  Stop run(int start) {
    registers.pc = start;
    bus.inspect(memory);
    try {
      while (true) {
        turn();
      }
    } catch (Stop stop) {
      bus.runDown();
      return stop;
    }
  }

  private void turn() {
    long nextEvent = bus.catchUp();
    if (interrupts.enabled && !interrupts.delayed) {
      takeInterrupt();
    }
    if (nextEvent == Time.NEVER) {
      watch.look();
    } else {
      watch.forget();
    }
    int length = sliceLength(nextEvent);
    interrupts.delayed = false;
    meter.spend(1);
    int address = registers.pc;
    int word = memory.read(address);
    try {
      execute(word, length);
    } finally {
      if (tracer.isPresent()) {
        tracer.get().executed(address, word);
      }
    }
  }

  private int sliceLength(long nextEvent) {
    if (interrupts.delayed || tracer.isPresent()) {
      return 1;
    }
    return (int) Math.min(LONGEST_SLICE, Math.min(nextEvent - time.now, meter.stepsLeft()));
  }

  /** The first instruction has been paid for, so that an empty budget ends the run before it. */
  private void execute(int word, int length) {
    if (Processor.usesBus(word)) {
      time.now++;
      inOut.execute(word);
    } else {
      long before = time.now;
      processor.run(length);
      meter.spend(time.now - before - 1);
    }
  }

  private void takeInterrupt() {
    if (interrupts.stackOverflow) {
      interrupts.stackOverflow = false;
      enter(OVERFLOW_HANDLER, "the stack");
    } else {
      bus.requester().ifPresent(device -> enter(INTERRUPT_HANDLER, device.port.name()));
    }
  }

  private void enter(int handler, String cause) {
    interrupts.enabled = false;
    memory.write(INTERRUPT_RETURN, registers.pc);
    tracer.ifPresent(listener -> listener.interrupted(cause));
    registers.pc = pointers.follow(handler);
  }
}
