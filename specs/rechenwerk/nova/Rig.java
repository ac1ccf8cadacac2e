package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import rechenwerk.core.Abort;
import rechenwerk.core.Budget;
import rechenwerk.core.Meter;

/** A machine without input, whose state specs can set and read. */
final class Rig {
  private Rig() {}

  /** A machine that will abort after so many steps. */
  static Machine machine(Memory memory, long steps) {
    Media media = new Media(OptionalInt::empty, code -> {}, Optional.empty(), frame -> {}, 0);
    return new Machine(memory, media, new Meter(Budget.UNLIMITED.withSteps(steps)));
  }

  /** Runs until the steps are spent. */
  static void exhaust(Machine machine, int start) {
    assertThrows(Abort.class, () -> machine.run(start));
  }

  /** The registers by the names that SIMH, too, has for them. */
  static Map<String, Integer> registersOf(Machine machine) {
    Registers registers = machine.registers;
    Map<String, Integer> values = new TreeMap<>();
    for (int number = 0; number < Registers.ACCUMULATORS; number++) {
      values.put("AC" + number, registers.ac[number]);
    }
    values.putAll(Map.of("C", registers.carry, "PC", registers.pc));
    values.putAll(Map.of("SP", registers.sp, "FP", registers.fp));
    values.putAll(Map.of("ION", machine.interrupts.enabled ? 1 : 0, "PI", machine.interrupts.mask));
    return values;
  }
}
