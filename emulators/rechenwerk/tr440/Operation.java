package rechenwerk.tr440;

/**
 * A half word, decoded. It is flat, because each further look-up delays every instruction.
 *
 * @param settled false if only the modified address part can tell what it is; the components after
 *     this one are then empty
 * @param family the part of this machine that carries it out
 * @param halfCycles its fixed time, with that for its unit and for an operand from memory
 * @param takesAlarm whether a pending alarm stops the run before it
 */
record Operation(
    int half, boolean settled, Opcode opcode, Family family, int halfCycles, boolean takesAlarm) {
  static Operation of(int half, Opcode opcode, Family family) {
    boolean arithmetic = opcode.units.includeArithmetic();
    int unitCycles = arithmetic ? Clock.ARITHMETIC_UNIT : 0;
    int operandCycles = opcode.source.readsMemory() ? Clock.MEMORY_OPERAND : 0;
    return new Operation(
        half,
        true,
        opcode,
        family,
        opcode.halfCycles + 2 * (unitCycles + operandCycles),
        arithmetic && opcode != Opcode.SAA && opcode != Opcode.SAT);
  }

  static Operation unsettled(int half) {
    return new Operation(half, false, null, null, 0, false);
  }

  /** The same opcode with another address part. */
  Operation withHalf(int other) {
    return new Operation(other, settled, opcode, family, halfCycles, takesAlarm);
  }
}
