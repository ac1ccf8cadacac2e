package rechenwerk.tr440;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds rows of the instruction table, by mnemonic or by bits. */
public final class InstructionSet {
  static final int CODES = 256;

  private static final Map<String, Opcode> BY_MNEMONIC =
      Stream.of(Opcode.values()).collect(Collectors.toMap(Opcode::name, opcode -> opcode));

  /** Three codes have several instructions each, which bits of the address part tell apart. */
  private static final Map<Integer, List<Opcode>> BY_CODE =
      Stream.of(Opcode.values()).collect(Collectors.groupingBy(opcode -> opcode.code));

  private InstructionSet() {}

  /** The instruction with this mnemonic, in capitals. */
  public static Optional<Opcode> named(String mnemonic) {
    return Optional.ofNullable(BY_MNEMONIC.get(mnemonic));
  }

  /** The instruction that a half word holds. */
  public static Optional<Opcode> decode(int instruction) {
    return withCode(codeOf(instruction))
        .filter(opcode -> opcode.form.selects(instruction))
        .findFirst();
  }

  static int codeOf(int instruction) {
    return instruction >>> Form.BITS & CODES - 1;
  }

  static Stream<Opcode> withCode(int code) {
    return BY_CODE.getOrDefault(code, List.of()).stream();
  }
}
