package rechenwerk.tr440;

import rechenwerk.core.Meter;

/** The parts of one machine. */
final class Machine {
  static final int LEITBLOCK_SIZE = 256;

  final Registers registers = new Registers();
  final Clock clock = new Clock();
  final Alarms alarms = new Alarms(registers);
  final Control control = new Control(registers, clock);
  final Memory leitblock = new Memory();
  final Memory memory;
  final Operands operands;
  final Meter meter;

  Machine(Memory memory, Meter meter) {
    this.memory = memory;
    this.operands = new Operands(registers, memory, alarms);
    this.meter = meter;
    leitblock.map(0, LEITBLOCK_SIZE, Memory.Access.READ_ONLY);
  }
}
