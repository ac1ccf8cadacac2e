package rechenwerk.mincal;

/**
 * An assembled instruction.
 *
 * @param repeat the bytes that it goes through, by its prefix or its type
 * @param register or the device of an instruction that writes
 * @param target where a branch goes
 */
record Instruction(
    Mnemonic mnemonic,
    Prefix prefix,
    Prefix.Repeat repeat,
    int register,
    Operand operand,
    int target) {
  Operation operation() {
    return mnemonic.operation();
  }

  Type type() {
    return mnemonic.type();
  }
}
