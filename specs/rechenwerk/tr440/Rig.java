package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rechenwerk.core.Budget;
import rechenwerk.core.Meter;

/**
 * A small machine for specs. Data lies below 900, with the index cells from 512, and 900 to 999 are
 * write-protected. Programs start at 1000. From there and from 66000, in the next Großseite, 200
 * half words hold SSR, which ends the run.
 */
final class Rig {
  static final int START = 1000;

  private static final int INDEX_BASE = 512;
  private static final int PROTECTED = 900;
  private static final int FAR = 66_000;
  private static final int CODE_LENGTH = 200;
  private static final int END = Opcode.SSR.encode(0);

  final Memory memory = new Memory();
  final Processor processor;

  Rig() {
    this(new Meter(Budget.CELL), (processor, left, right) -> false);
  }

  Rig(Meter meter, Processor.Supervisor supervisor) {
    processor = new Processor(memory, meter, supervisor);
    processor.set(Register.X, INDEX_BASE);
    memory.map(0, PROTECTED, Memory.Access.WRITABLE);
    memory.map(PROTECTED, START, Memory.Access.READ_ONLY);
    for (int start : List.of(START, FAR)) {
      memory.map(start, start + CODE_LENGTH, Memory.Access.READ_ONLY);
      for (int address = start; address < start + CODE_LENGTH; address++) {
        memory.loadHalf(address, Word.INSTRUCTIONS, END);
      }
    }
  }

  static boolean ends(int instruction) {
    return instruction == END;
  }

  /** One instruction as the disassembler writes it. */
  static int encode(String text) throws OperandException {
    if (text.startsWith("'")) {
      return Integer.parseInt(text.replace("'", ""), 16);
    }
    String[] words = text.split(" +");
    Opcode opcode = InstructionSet.named(words[0]).orElseThrow();
    assertEquals(opcode.form().fieldCount(), words.length - 1, text);
    int bits = 0;
    for (int position = 0; position < words.length - 1; position++) {
      Field field = opcode.form().field(position, bits);
      String operand = words[position + 1];
      bits |= field.parse(field.kind() == Field.Kind.DISTANCE ? operand.replace("R", "") : operand);
    }
    return opcode.encode(bits);
  }

  /** Loads instructions that commas separate, and returns the address after them. */
  int load(int start, String program) {
    int address = start;
    for (String instruction : program.split(",")) {
      try {
        memory.loadHalf(address++, Word.INSTRUCTIONS, encode(instruction.strip()));
      } catch (OperandException refused) {
        throw new AssertionError(instruction, refused);
      }
    }
    return address;
  }

  Stop run(String program) {
    load(START, program);
    return processor.run(START);
  }

  long get(Register register) {
    return processor.get(register);
  }

  /** Sets places in the notation that {@link RowsSpec} explains. */
  Rig set(String assignments) {
    for (String assignment : assignments.strip().split(" +")) {
      if (!assignment.isEmpty()) {
        set(assignment.split("=")[0], assignment.split("=")[1]);
      }
    }
    return this;
  }

  /** All registers and data words, by their names. */
  Map<String, String> state() {
    Map<String, String> state = new TreeMap<>();
    for (Register register : Register.values()) {
      state.put(register.name(), shown(get(register)));
    }
    for (int address = 0; address < START; address += 2) {
      state.put(Integer.toString(address), shown(memory.read(address)));
    }
    return state;
  }

  private void set(String place, String value) {
    if (place.matches("[A-Z]")) {
      processor.set(
          Register.valueOf(place), value.matches("f.*|\\d[:'].*") ? word(value) : half(value));
    } else if (place.matches("\\d+")) {
      memory.load(Integer.parseInt(place), inMemory(value));
    } else if (place.startsWith("l")) {
      processor.leitblock().load(Integer.parseInt(place.substring(1)), inMemory(value));
    } else {
      int address = Integer.parseInt(place.substring(1)) + (place.startsWith("i") ? INDEX_BASE : 0);
      memory.loadHalf(address, Word.type(memory.read(address)), half(value));
    }
  }

  private static long inMemory(String text) {
    if (text.startsWith("*")) {
      return word(text.substring(1)) | Word.MARK;
    }
    return text.contains("'") ? word(text) : Word.stored(word(text));
  }

  private static long word(String text) {
    if (!text.startsWith("f")) {
      return Word.of(text.charAt(0) - '0', bits(text.substring(1).replace(":", "")));
    }
    try {
      return Floating.single(new BigDecimal(text.substring(1)));
    } catch (OperandException refused) {
      throw new AssertionError(text, refused);
    }
  }

  private static int half(String text) {
    return (int) bits(text) & HalfWord.MASK;
  }

  private static long bits(String text) {
    if (text.startsWith("'")) {
      return Long.parseLong(text.substring(1), 16);
    }
    return text.startsWith("-") ? ~Long.parseLong(text.substring(1)) : Long.parseLong(text);
  }

  private static String shown(long word) {
    return Word.type(word) + "'" + Word.hex(word);
  }
}
