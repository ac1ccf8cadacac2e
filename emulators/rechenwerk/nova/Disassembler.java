package rechenwerk.nova;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;

/** Writes words in Data General's assembly language, so that they assemble to the same words. */
final class Disassembler {
  private static final List<String> CARRIES = List.of("", "Z", "O", "C");
  private static final List<String> SHIFTS = List.of("", "L", "R", "S");
  private static final List<String> PULSES = List.of("", "S", "C", "P");
  private static final List<String> SKIPS =
      List.of("", ",SKP", ",SZC", ",SNC", ",SZR", ",SNR", ",SEZ", ",SBN");

  /** The customary names of the processor's own instructions, without and with an accumulator. */
  private static final Map<Integer, String> PLAIN_NAMES =
      Map.of(060177, "INTEN", 060277, "INTDS", 062677, "IORST", 063077, "HALT");

  private static final Map<Integer, String> ACCUMULATOR_NAMES =
      Map.of(060477, "READS", 061477, "INTA", 062077, "MSKO");

  private static final String INDENT = " ".repeat(8);
  private static final int INSTRUCTION_COLUMNS = 20;

  private Disassembler() {}

  /**
   * Prints the loaded cells in the order of their addresses. Data, too, appears as instructions.
   */
  static void print(Image image, TextOutput output) {
    for (int address = 0; address < Memory.WORDS; address++) {
      if (!image.isLoaded(address)) {
        continue;
      }
      if (address == 0 || !image.isLoaded(address - 1)) {
        output.println(INDENT + ".LOC " + Word.number(address));
      }
      int word = image.memory.read(address);
      output.println(INDENT + column(address, word) + "; " + cell(address, word));
    }
    OptionalInt start = image.start();
    output.println(
        INDENT + ".END" + (start.isPresent() ? " " + Word.number(start.getAsInt()) : ""));
  }

  /** An address beside its word. */
  static String cell(int address, int word) {
    return Word.address(address) + "  " + Word.octal(word);
  }

  /** The instruction, filled up to the width of the longest. */
  static String column(int address, int word) {
    return Columns.leftAligned(text(address, word), INSTRUCTION_COLUMNS);
  }

  static String text(int address, int word) {
    Opcode opcode = Opcode.of(word);
    int ac = Field.ACCUMULATOR.of(word);
    return switch (opcode.form) {
      case PLAIN -> opcode.name();
      case ACCUMULATOR -> opcode + " " + ac;
      case ADDRESS -> opcode + " " + operand(address, word);
      case ACCUMULATOR_AND_ADDRESS -> opcode + " " + ac + "," + operand(address, word);
      case ARITHMETIC -> arithmetic(opcode, word);
      case TRAP -> "TRAP " + accumulators(word) + "," + Word.number(Field.TRAP_NUMBER.of(word));
      case TRANSFER, CONTROL, TEST -> customary(word).orElseGet(() -> inOut(opcode, word));
    };
  }

  private static String operand(int address, int word) {
    String mark = Field.INDIRECT.isSet(word) ? "@" : "";
    int index = Field.INDEX.of(word);
    if (index == Field.PAGE_ZERO) {
      return mark + Word.number(Field.DISPLACEMENT.of(word));
    }
    int displacement = Field.DISPLACEMENT.signed(word);
    int target = address + displacement;
    // Given the target itself, an assembler would prefer page zero, and would not wrap around.
    if (index == Field.RELATIVE && target > Field.DISPLACEMENT.mask() && target < Memory.WORDS) {
      return mark + Word.number(target);
    }
    return mark + Word.number(displacement) + "," + index;
  }

  private static String arithmetic(Opcode opcode, int word) {
    String name = opcode + CARRIES.get(Field.CARRY.of(word)) + SHIFTS.get(Field.SHIFT.of(word));
    String noLoad = Field.NO_LOAD.isSet(word) ? "#" : "";
    return name + noLoad + " " + accumulators(word) + SKIPS.get(Field.SKIP.of(word));
  }

  private static String accumulators(int word) {
    return Field.SOURCE.of(word) + "," + Field.ACCUMULATOR.of(word);
  }

  private static Optional<String> customary(int word) {
    return Optional.ofNullable(ACCUMULATOR_NAMES.get(word & ~Field.ACCUMULATOR.mask()))
        .map(name -> name + " " + Field.ACCUMULATOR.of(word))
        .or(() -> Optional.ofNullable(PLAIN_NAMES.get(word)));
  }

  /** An accumulator where the language has no place for one leaves only the number to write. */
  private static String inOut(Opcode opcode, int word) {
    String name = opcode + (opcode.form == Form.TEST ? "" : PULSES.get(Field.PULSE.of(word)));
    String device = Port.nameOf(Field.DEVICE.of(word));
    if (opcode.form == Form.TRANSFER) {
      return name + " " + Field.ACCUMULATOR.of(word) + "," + device;
    }
    return Field.ACCUMULATOR.isSet(word) ? Word.octal(word) : name + " " + device;
  }
}
