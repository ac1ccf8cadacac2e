package rechenwerk.nova;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Carries out the instructions that use the bus, including those for the processor's own code. */
final class InOut {
  private static final int START = 1;
  private static final int CLEAR = 2;

  private final Registers registers;
  private final Interrupts interrupts;
  private final Bus bus;
  private final int switches;
  private final Set<Integer> absentDevices = new TreeSet<>();

  InOut(Registers registers, Interrupts interrupts, Bus bus, int switches) {
    this.registers = registers;
    this.interrupts = interrupts;
    this.bus = bus;
    this.switches = switches;
  }

  /** A {@link Stop} leaves the program counter at the instruction. */
  void execute(int word) {
    Opcode opcode = Opcode.of(word);
    int code = Field.DEVICE.of(word);
    if (opcode.form == Form.TEST) {
      registers.advance(skips(opcode, code) ? 2 : 1);
      return;
    }
    if (code == Port.CPU) {
      control(opcode, word);
    } else {
      transfer(opcode, word, bus.device(code));
    }
    registers.advance(1);
  }

  /** The codes to which the program has sent something, though no device has them. */
  Set<Integer> absentDevices() {
    return absentDevices;
  }

  /** The processor is busy while interrupts are on, and done when the power fails: never. */
  private boolean skips(Opcode opcode, int code) {
    Optional<Device> device = bus.tested(code);
    boolean busy = code == Port.CPU ? interrupts.enabled : device.isPresent() && device.get().busy;
    boolean done = device.isPresent() && device.get().done;
    return switch (opcode) {
      case SKPBN -> busy;
      case SKPBZ -> !busy;
      case SKPDN -> done;
      default -> !done;
    };
  }

  private void transfer(Opcode opcode, int word, Optional<Device> device) {
    int number = Field.ACCUMULATOR.of(word);
    switch (opcode) {
      case DIA -> registers.ac[number] = device.isPresent() ? device.get().read() : 0;
      case DIB, DIC -> registers.ac[number] = 0;
      case DOA -> device.ifPresent(present -> present.write(registers.ac[number]));
      default -> {}
    }
    if (Field.PULSE.of(word) == START) {
      device.ifPresentOrElse(Device::start, () -> absentDevices.add(Field.DEVICE.of(word)));
    } else if (Field.PULSE.of(word) == CLEAR) {
      device.ifPresent(Device::clear);
    }
  }

  private void control(Opcode opcode, int word) {
    int number = Field.ACCUMULATOR.of(word);
    switch (opcode) {
      case DIA -> registers.ac[number] = switches;
      case DIB -> registers.ac[number] = bus.requester().map(device -> device.port.code).orElse(0);
      case DOB -> interrupts.mask = registers.ac[number];
      case DIC -> {
        bus.reset();
        interrupts.reset();
      }
      case DOC -> throw new Stop(Stop.Reason.HALT, "the program has halted");
      default -> {}
    }
    if (Field.PULSE.of(word) == START) {
      interrupts.enabled = true;
      interrupts.delayed = true;
    } else if (Field.PULSE.of(word) == CLEAR) {
      interrupts.enabled = false;
    }
  }
}
