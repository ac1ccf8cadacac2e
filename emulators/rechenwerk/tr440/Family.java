package rechenwerk.tr440;

import rechenwerk.core.Meter;

/** The instructions of one {@link Section}, with the parts of the machine that they work on. */
abstract class Family {
  final Registers reg;
  final Memory memory;
  final Operands operands;
  final Control control;
  final Alarms alarms;
  final Clock clock;
  final Meter meter;

  Family(Machine machine) {
    this.reg = machine.registers;
    this.memory = machine.memory;
    this.operands = machine.operands;
    this.control = machine.control;
    this.alarms = machine.alarms;
    this.clock = machine.clock;
    this.meter = machine.meter;
  }

  /** Carries out an instruction, given its address part: 24 bits after modification. */
  abstract void execute(Opcode opcode, int address);

  static IllegalArgumentException stranger(Opcode opcode) {
    return new IllegalArgumentException(opcode + " belongs to another section of the table");
  }

  /** Loads an operand into D, as most arithmetic does, and returns it. */
  final long loadD(int address) {
    reg.rd = operands.load(address);
    return reg.rd;
  }

  /** Whether an address part has this bit of its specification. */
  static boolean has(int address, int bit) {
    return (address & bit) != 0;
  }

  /** The four bits that name A, Q, D and H, given the one that names H. */
  static int registerSet(int address, int bitOfH) {
    return address / bitOfH & 0xF;
  }
}
