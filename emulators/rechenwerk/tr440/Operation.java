package rechenwerk.tr440;

/**
 * What the fetch phase must know of an instruction, laid out so that one look-up decodes it.
 *
 * @param halfCycles its fixed time, with that for its unit and for an operand from memory
 * @param takesAlarm whether a pending alarm stops the run before it
 */
record Operation(Opcode opcode, Section section, int halfCycles, boolean takesAlarm) {
  /** The bits that tell instructions of one code apart are among the first seven of 16. */
  private static final int SELECTOR_BITS = 7;

  private static final int SELECTOR_SHIFT = Form.BITS - SELECTOR_BITS;
  private static final int VARIANTS = 1 << SELECTOR_BITS;
  private static final Operation[] TABLE = table();

  static Operation find(int code, int address) {
    Operation operation = TABLE[code * VARIANTS + (address >> SELECTOR_SHIFT & VARIANTS - 1)];
    if (operation == null) {
      throw undefined(code << Form.BITS | address & Form.MASK);
    }
    return operation;
  }

  private static Fault undefined(int instruction) {
    return new Fault(
        Stop.Reason.UNDEFINED_OPCODE,
        "'" + HalfWord.hex(instruction) + "' is no defined instruction");
  }

  private static Operation[] table() {
    Operation[] table = new Operation[InstructionSet.CODES * VARIANTS];
    for (Opcode opcode : Opcode.values()) {
      Operation operation = of(opcode);
      for (int variant = 0; variant < VARIANTS; variant++) {
        if (opcode.form.selects(variant << SELECTOR_SHIFT)) {
          table[opcode.code * VARIANTS + variant] = operation;
        }
      }
    }
    return table;
  }

  private static Operation of(Opcode opcode) {
    boolean arithmetic = opcode.units.includeArithmetic();
    int unitCycles = arithmetic ? Clock.ARITHMETIC_UNIT : 0;
    int operandCycles = opcode.source.readsMemory() ? Clock.MEMORY_OPERAND : 0;
    return new Operation(
        opcode,
        Section.of(opcode),
        opcode.halfCycles + 2 * (unitCycles + operandCycles),
        arithmetic && opcode != Opcode.SAA && opcode != Opcode.SAT);
  }
}
