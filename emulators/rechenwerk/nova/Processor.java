package rechenwerk.nova;

/** Carries out all instructions that do not use the bus. The package's page describes them. */
final class Processor {
  // The table's codes as constants. Comparing a word with them is much faster than looking it up,
  // so only the rarer instructions are looked up.
  private static final int JSR = Opcode.JSR.code;
  private static final int ISZ = Opcode.ISZ.code;
  private static final int DSZ = Opcode.DSZ.code;
  private static final int LDA = Opcode.LDA.code;
  private static final int STA = Opcode.STA.code;
  private static final int FIRST_IN_OUT = Opcode.NIO.code;
  private static final int FIRST_ARITHMETIC = Opcode.COM.code;
  private static final int PSHA = Opcode.PSHA.code;
  private static final int POPA = Opcode.POPA.code;
  private static final int SAV = Opcode.SAV.code;
  private static final int RET = Opcode.RET.code;
  private static final int TRAP = Opcode.TRAP.code;
  private static final int TRAP_OPERANDS = Opcode.TRAP.form.operandBits;

  private static final int TRAP_RETURN = 046;
  private static final int TRAP_HANDLER = 047;

  private final Memory memory;
  private final Registers registers;
  private final Interrupts interrupts;
  private final Pointers pointers;
  private final Time time;
  private final Stack stack;

  Processor(
      Memory memory, Registers registers, Interrupts interrupts, Pointers pointers, Time time) {
    this.memory = memory;
    this.registers = registers;
    this.interrupts = interrupts;
    this.pointers = pointers;
    this.time = time;
    this.stack = new Stack(memory, registers, interrupts);
  }

  static boolean usesBus(int word) {
    return word >= FIRST_IN_OUT && word < FIRST_ARITHMETIC && Field.DEVICE.of(word) != Port.MDV;
  }

  /**
   * Runs a slice. It ends early before an instruction that uses the bus, and when the stack asks
   * for an interrupt. Nearly all time is spent here. So both counters are local variables, each
   * kind of instruction returns the address of the next, and that is cut to 15 bits only when used.
   */
  void run(int length) {
    int pc = registers.pc;
    int executed = 0;
    try {
      for (; executed < length; executed++) {
        int word = memory.read(pc);
        if (word < FIRST_IN_OUT) {
          pc = reference(word, pc);
        } else if (word >= FIRST_ARITHMETIC) {
          boolean traps = (word & ~TRAP_OPERANDS) == TRAP;
          pc = traps ? trap(pc) : next(pc, Arithmetic.operate(word, registers));
        } else if (usesBus(word)) {
          return;
        } else {
          pc = extension(word, pc);
          if (interrupts.stackOverflow && interrupts.enabled) {
            executed++;
            return;
          }
        }
      }
    } finally {
      registers.pc = pc & Word.ADDRESS_MASK;
      time.now += executed;
    }
  }

  private int reference(int word, int pc) {
    int address = address(word, pc);
    if (word < JSR) {
      return address;
    }
    if (word >= STA) {
      memory.write(address, registers.ac[Field.ACCUMULATOR.of(word)]);
    } else if (word >= LDA) {
      registers.ac[Field.ACCUMULATOR.of(word)] = memory.read(address);
    } else if (word >= ISZ) {
      memory.write(address, memory.read(address) + (word < DSZ ? 1 : -1));
      return next(pc, memory.read(address) == 0);
    } else {
      registers.ac[3] = pc + 1 & Word.ADDRESS_MASK;
      return address;
    }
    return pc + 1;
  }

  private int address(int word, int pc) {
    int index = Field.INDEX.of(word);
    int direct;
    if (index == Field.PAGE_ZERO) {
      direct = Field.DISPLACEMENT.of(word);
    } else {
      int base = index == Field.RELATIVE ? pc : registers.ac[index];
      direct = base + Field.DISPLACEMENT.signed(word) & Word.ADDRESS_MASK;
    }
    return Field.INDIRECT.isSet(word) ? pointers.follow(direct) : direct;
  }

  private int trap(int pc) {
    memory.write(TRAP_RETURN, pc & Word.ADDRESS_MASK);
    return pointers.follow(TRAP_HANDLER);
  }

  /** The instructions for device 1, which later models added to the first Nova. */
  private int extension(int word, int pc) {
    int code = word & ~Field.ACCUMULATOR.mask();
    if (word == RET) {
      return stack.restore();
    } else if (word == SAV) {
      stack.save();
    } else if (code == PSHA) {
      stack.push(registers.ac[Field.ACCUMULATOR.of(word)]);
    } else if (code == POPA) {
      registers.ac[Field.ACCUMULATOR.of(word)] = stack.pop();
    } else {
      rareExtension(word);
    }
    return pc + 1;
  }

  private void rareExtension(int word) {
    int number = Field.ACCUMULATOR.of(word);
    switch (Opcode.of(word)) {
      case MUL -> Arithmetic.multiply(registers);
      case DIV -> Arithmetic.divide(registers);
      case MTFP -> registers.fp = registers.ac[number] & Word.ADDRESS_MASK;
      case MFFP -> registers.ac[number] = registers.fp;
      case MTSP -> registers.sp = registers.ac[number] & Word.ADDRESS_MASK;
      case MFSP -> registers.ac[number] = registers.sp;
      default ->
          throw new Stop(
              Stop.Reason.UNDEFINED_INSTRUCTION,
              "a Nova 3 has no such instruction; the program may be for another model");
    }
  }

  private static int next(int pc, boolean skips) {
    return skips ? pc + 2 : pc + 1;
  }
}
