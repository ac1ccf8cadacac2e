package rechenwerk.tr440;

import java.util.List;
import rechenwerk.core.Meter;

/** The instructions of one section of the list, with the parts of the machine that they work on. */
abstract class Family {
  final Registers reg;
  final Memory memory;
  final Operands operands;
  final Control control;
  final Alarms alarms;
  final Clock clock;
  final Meter meter;

  private final Machine machine;

  Family(Machine machine) {
    this.machine = machine;
    this.reg = machine.registers;
    this.memory = machine.memory;
    this.operands = machine.operands;
    this.control = machine.control;
    this.alarms = machine.alarms;
    this.clock = machine.clock;
    this.meter = machine.meter;
  }

  /** Gives a machine the effects of all instructions but SSR. */
  static void defineAll(Machine machine) {
    List.of(
            new Loads(machine),
            new Stores(machine),
            new Transfers(machine),
            new Characters(machine),
            new Sums(machine),
            new Products(machine),
            new FloatingPoint(machine),
            new Logic(machine),
            new IndexArithmetic(machine),
            new Settings(machine),
            new Jumps(machine),
            new Modifiers(machine),
            new Substitutions(machine),
            new Shifts(machine),
            new Conversions(machine),
            new Searches(machine))
        .forEach(Family::define);
  }

  /** Calls {@link #on} for each instruction of the family. */
  abstract void define();

  final void on(Opcode opcode, Machine.Effect effect) {
    machine.define(opcode, effect);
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
