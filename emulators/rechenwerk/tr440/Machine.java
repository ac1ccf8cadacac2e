package rechenwerk.tr440;

import rechenwerk.core.Meter;

/** The parts of one machine, and the table of what each instruction does to them. */
final class Machine {
  /** The effect of an instruction, given its address part: 24 bits after modification. */
  interface Effect {
    void apply(int address);
  }

  static final int LEITBLOCK_SIZE = 256;

  final Registers registers = new Registers();
  final Clock clock = new Clock();
  final Alarms alarms = new Alarms(registers);
  final Control control = new Control(registers, clock);
  final Memory leitblock = new Memory();
  final Effect[] effects = new Effect[Opcode.values().length];
  final Memory memory;
  final Operands operands;
  final Meter meter;

  Machine(Memory memory, Meter meter) {
    this.memory = memory;
    this.operands = new Operands(registers, memory, alarms);
    this.meter = meter;
    leitblock.map(0, LEITBLOCK_SIZE, Memory.Access.READ_ONLY);
  }

  void define(Opcode opcode, Effect effect) {
    effects[opcode.ordinal()] = effect;
  }
}
