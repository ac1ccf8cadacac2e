package rechenwerk.tr440;

import rechenwerk.core.Meter;

/** The TR 440 as a program in normal mode sees it. The package's page describes the machine. */
public final class Processor {
  /** The operating system, which a program calls with SSR. */
  public interface Supervisor {
    /**
     * Serves {@code SSR left right}. F holds the address of the SSR, and B its address part.
     *
     * @return whether the program goes on after the SSR
     */
    boolean serve(Processor processor, int left, int right);
  }

  /** Watches a run. */
  public interface Tracer {
    /** Called before each instruction, with the half word as it stands in memory. */
    void before(int address, int instruction);
  }

  /** The instructions that run between two charges to the meter. */
  private static final int BATCH = 10_000;

  private final Machine machine;
  private final Memory memory;
  private final Registers registers;
  private final Alarms alarms;
  private final Control control;
  private final Clock clock;
  private final Operations operations;
  private final Decoder decoder;
  private Tracer tracer;
  private long instructions;
  private long instructionsCharged;

  /** A processor whose registers are all +0; A, Q, D and H have type 1. */
  public Processor(Memory memory, Meter meter, Supervisor supervisor) {
    this.machine = new Machine(memory, meter);
    this.memory = memory;
    this.registers = machine.registers;
    this.alarms = machine.alarms;
    this.control = machine.control;
    this.clock = machine.clock;
    this.operations = new Operations(machine, new SystemCalls(machine, this, supervisor));
    this.decoder = new Decoder(memory, operations);
  }

  /** The content of a register. */
  public long get(Register register) {
    return registers.get(register);
  }

  /** Sets a register to as many low bits of the value as it has. Setting F does not jump. */
  public void set(Register register, long value) {
    registers.set(register, value);
  }

  /** The program's memory. */
  public Memory memory() {
    return memory;
  }

  /** The 256 half words that BLEI reads. No operating system fills them here. */
  Memory leitblock() {
    return machine.leitblock;
  }

  /** Reports each instruction from now on. */
  public void trace(Tracer listener) {
    tracer = listener;
  }

  /** The instructions fetched so far. A second code does not count. */
  public long instructions() {
    return instructions;
  }

  /** The whole cycles that the real machine would have needed so far. */
  public long cycles() {
    return halfCycles() / 2;
  }

  /** Every fetch takes the same time, so the clock need not count them. */
  long halfCycles() {
    return clock.halfCycles() + 2 * Clock.FETCH * instructions;
  }

  /** The same as time, at 16 MHz. */
  public long microseconds() {
    return cycles() / Clock.CYCLES_PER_MICROSECOND;
  }

  /**
   * Runs from an address until something stops the program. Another call goes on with the same
   * registers and no pending alarm, which is how an alarm is handled.
   *
   * @throws Abort if the budget is spent; F then shows where the program was
   */
  public Stop run(int address) {
    control.restart(address);
    registers.bf = control.next;
    alarms.clear();
    machine.operands.withdrawOffer();
    // A supervisor may have left the last run by an exception, in the middle of a batch.
    charge(0);
    while (true) {
      try {
        runBatch();
      } catch (Fault fault) {
        charge(0);
        return fault.stop(registers.bf);
      }
      // With no step left the batch is empty, and the next instruction breaks the budget.
      charge(1);
    }
  }

  private void charge(int leastSteps) {
    long steps = Math.max(instructions - instructionsCharged, leastSteps);
    instructionsCharged = instructions;
    machine.meter.spend(steps);
  }

  private void runBatch() {
    for (int left = (int) Math.min(BATCH, machine.meter.stepsLeft()); left > 0; left--) {
      Operation operation = fetch();
      int address = applyMod1(operation.half() & Form.MASK);
      if (!operation.settled()) {
        operation = operations.require(InstructionSet.codeOf(operation.half()), address);
      }
      perform(operation, address);
      if (control.secondCode != Control.NONE) {
        performSecondCodes();
      }
    }
  }

  /** F moves only after the fetch, so a failed one blames the instruction that led there. */
  private Operation fetch() {
    int here = control.next;
    Operation operation = decoder.at(here);
    registers.bf = here;
    control.next = here + 1 & Memory.ADDRESS_MASK;
    if (tracer != null) {
      tracer.before(here, operation.half());
    }
    instructions++;
    return operation;
  }

  private int applyMod1(int address) {
    if (control.mod1 == Control.NONE) {
      return address;
    }
    int modified = HalfWord.sum(address, control.mod1);
    control.mod1 = Control.NONE;
    clock.add(Clock.MODIFICATION);
    return modified;
  }

  /** A second code may have a second code, without end; so each further one costs a step. */
  private void performSecondCodes() {
    for (int steps = 0; control.secondCode != Control.NONE; steps = 1) {
      machine.meter.spend(steps);
      int address = control.secondAddress;
      Operation operation = operations.require(control.secondCode, address);
      control.secondCode = Control.NONE;
      perform(operation, address);
    }
    control.reach = Control.Reach.NEAR;
    machine.operands.withdrawOffer();
  }

  private void perform(Operation operation, int address) {
    if (operation.takesAlarm()) {
      alarms.deliver();
    }
    clock.addHalves(operation.halfCycles());
    Opcode opcode = operation.opcode();
    int modified = control.mod2 == Control.NONE ? address : applyMod2(opcode.mod2, address);
    operation.family().execute(opcode, modified);
  }

  private int applyMod2(Mod2 rule, int address) {
    if (rule == Mod2.ADDED) {
      clock.add(Clock.MODIFICATION);
      return control.plusMod2(address);
    }
    if (rule == Mod2.DROPPED) {
      control.mod2 = Control.NONE;
    }
    return address;
  }
}
