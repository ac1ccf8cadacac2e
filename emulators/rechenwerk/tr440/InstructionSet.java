package rechenwerk.tr440;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds rows of the instruction table, by mnemonic or by bits. */
public final class InstructionSet {
  private static final int CODES = 256;

  private static final Map<String, Opcode> BY_MNEMONIC =
      Stream.of(Opcode.values()).collect(Collectors.toMap(Opcode::name, opcode -> opcode));

  /** Three codes have several instructions each, which bits of the address part tell apart. */
  private static final Opcode[][] BY_CODE = groupByCode();

  private InstructionSet() {}

  /** The instruction with this mnemonic, in capitals. */
  public static Optional<Opcode> named(String mnemonic) {
    return Optional.ofNullable(BY_MNEMONIC.get(mnemonic));
  }

  /** The instruction that a half word holds. */
  public static Optional<Opcode> decode(int instruction) {
    return Optional.ofNullable(find(codeOf(instruction), instruction));
  }

  static int codeOf(int instruction) {
    return instruction >>> Form.BITS & CODES - 1;
  }

  /** The instruction with this code and address part, or null. */
  static Opcode find(int code, int addressPart) {
    for (Opcode candidate : BY_CODE[code]) {
      if ((addressPart & candidate.form.selectorMask) == candidate.form.selector) {
        return candidate;
      }
    }
    return null;
  }

  /** The first instruction with this code, which names it where no address part is known. */
  static Optional<Opcode> withCode(int code) {
    return Stream.of(BY_CODE[code]).findFirst();
  }

  private static Opcode[][] groupByCode() {
    Opcode[][] groups = new Opcode[CODES][0];
    for (Opcode opcode : Opcode.values()) {
      int earlier = groups[opcode.code].length;
      groups[opcode.code] = Arrays.copyOf(groups[opcode.code], earlier + 1);
      groups[opcode.code][earlier] = opcode;
    }
    return groups;
  }
}
