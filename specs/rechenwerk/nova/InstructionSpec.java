package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Specs;
import rechenwerk.core.Budget;
import rechenwerk.core.Meter;

/** Each instruction against a calculation. */
class InstructionSpec {
  private static final int ORIGIN = 01000;
  private static final int WORD_VALUES = 65_536;
  private static final int[] EDGES = {0, 1, 0377, 077777, 0100000, 0177777};

  @TestFactory
  Stream<DynamicTest> rows() throws IOException {
    return Files.readAllLines(Path.of("specs/nova/instructions.txt")).stream()
        .filter(row -> !row.isBlank() && !row.startsWith("#"))
        .filter(row -> Specs.wants("nova.InstructionSpec " + row))
        .map(row -> DynamicTest.dynamicTest(row, () -> check(row.split("\\|", -1))));
  }

  @Test
  void everyArithmeticWordAgreesWithAModel() {
    Random random = new Random(1969);
    Memory memory = new Memory();
    Registers registers = new Registers();
    Pointers pointers = new Pointers(memory, new Meter(Budget.UNLIMITED));
    Processor processor = new Processor(memory, registers, new Interrupts(), pointers, new Time());
    for (int trial = 0; trial < 2 * WORD_VALUES; trial++) {
      int word = 0100000 + trial % 0100000;
      if (word % 16 == 8) {
        continue;
      }
      Arrays.setAll(registers.ac, number -> operand(random));
      registers.carry = random.nextInt(2);
      registers.pc = 0;
      memory.write(0, word);
      Registers expected = modelled(word, registers);

      processor.run(1);

      assertTrue(expected.sameAs(registers), () -> Word.octal(word) + ": " + registers.describe());
    }
  }

  private static int operand(Random random) {
    return random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(WORD_VALUES);
  }

  /** The instruction in the terms of a manual: numbers, comparisons and a list of skips. */
  private static Registers modelled(int word, Registers before) {
    int destination = word / 04000 % 4;
    int sum = function(word / 0400 % 8, before.ac[word / 020000 % 4], before.ac[destination]);
    int base = List.of(before.carry, 0, 1, 1 - before.carry).get(word / 020 % 4);
    int carry = sum >= WORD_VALUES ? 1 - base : base;
    int value = sum % WORD_VALUES;
    int shift = word / 0100 % 4;
    int swapped = value % 256 * 256 + value / 256;
    int result =
        List.of(value, value * 2 % WORD_VALUES + carry, value / 2 + carry * 32_768, swapped)
            .get(shift);
    boolean carried = List.of(carry, value / 32_768, value % 2, carry).get(shift) == 1;
    boolean zero = result == 0;
    List<Boolean> skips =
        List.of(false, true, !carried, carried, zero, !zero, !carried || zero, carried && !zero);
    Registers after = new Registers();
    after.copyFrom(before);
    after.pc = skips.get(word % 8) ? 2 : 1;
    if (word % 16 < 8) {
      after.ac[destination] = result;
      after.carry = carried ? 1 : 0;
    }
    return after;
  }

  private static int function(int code, int source, int destination) {
    return switch (code) {
      case 0 -> WORD_VALUES - 1 - source;
      case 1 -> WORD_VALUES - source;
      case 2 -> source;
      case 3 -> source + 1;
      case 4 -> WORD_VALUES - 1 - source + destination;
      case 5 -> WORD_VALUES - source + destination;
      case 6 -> source + destination;
      default -> source & destination;
    };
  }

  private static void check(String[] columns) {
    int steps = octal(columns[2]);
    Machine machine = Rig.machine(new Memory(), steps);
    String[] words = columns[0].strip().split(" ");
    for (int index = 0; index < words.length; index++) {
      machine.memory.write(ORIGIN + index, octal(words[index]));
    }
    settings(columns[1]).forEach((name, value) -> set(machine, name, value));
    Map<String, Integer> expected = stateOf(machine);
    expected.put("PC", ORIGIN + steps);
    expected.putAll(settings(columns[3]));
    expected.values().removeIf(value -> value == 0);

    Rig.exhaust(machine, ORIGIN);

    assertEquals(expected, stateOf(machine));
  }

  private static void set(Machine machine, String name, int value) {
    switch (name) {
      case "AC0", "AC1", "AC2", "AC3" -> machine.registers.ac[octal(name.substring(2))] = value;
      case "C" -> machine.registers.carry = value;
      case "SP" -> machine.registers.sp = value;
      case "FP" -> machine.registers.fp = value;
      default -> machine.memory.write(octal(name), value);
    }
  }

  /** All registers and cells that are not zero. */
  private static Map<String, Integer> stateOf(Machine machine) {
    Map<String, Integer> state = Rig.registersOf(machine);
    state.values().removeIf(value -> value == 0);
    IntStream.range(0, Memory.WORDS)
        .filter(cell -> machine.memory.read(cell) != 0)
        .forEach(cell -> state.put(Integer.toOctalString(cell), machine.memory.read(cell)));
    return state;
  }

  private static Map<String, Integer> settings(String column) {
    return Stream.of(column.strip().split(" "))
        .filter(setting -> !setting.isEmpty())
        .map(setting -> setting.split("="))
        .collect(Collectors.toMap(parts -> parts[0], parts -> octal(parts[1])));
  }

  private static int octal(String text) {
    return Integer.parseInt(text.strip(), 8);
  }
}
