package rechenwerk.nova;

/** The instruction table. Every word is an instruction: that of the last row which it fits. */
enum Opcode {
  JMP(0000000, Form.ADDRESS),
  JSR(0004000, Form.ADDRESS),
  ISZ(0010000, Form.ADDRESS),
  DSZ(0014000, Form.ADDRESS),
  LDA(0020000, Form.ACCUMULATOR_AND_ADDRESS),
  STA(0040000, Form.ACCUMULATOR_AND_ADDRESS),

  COM(0100000, Form.ARITHMETIC),
  NEG(0100400, Form.ARITHMETIC),
  MOV(0101000, Form.ARITHMETIC),
  INC(0101400, Form.ARITHMETIC),
  ADC(0102000, Form.ARITHMETIC),
  SUB(0102400, Form.ARITHMETIC),
  ADD(0103000, Form.ARITHMETIC),
  AND(0103400, Form.ARITHMETIC),

  NIO(0060000, Form.CONTROL),
  DIA(0060400, Form.TRANSFER),
  DOA(0061000, Form.TRANSFER),
  DIB(0061400, Form.TRANSFER),
  DOB(0062000, Form.TRANSFER),
  DIC(0062400, Form.TRANSFER),
  DOC(0063000, Form.TRANSFER),
  SKPBN(0063400, Form.TEST),
  SKPBZ(0063500, Form.TEST),
  SKPDN(0063600, Form.TEST),
  SKPDZ(0063700, Form.TEST),

  MUL(0073301, Form.PLAIN),
  DIV(0073101, Form.PLAIN),

  MTFP(0060001, Form.ACCUMULATOR),
  MFFP(0060201, Form.ACCUMULATOR),
  MTSP(0061001, Form.ACCUMULATOR),
  MFSP(0061201, Form.ACCUMULATOR),
  PSHA(0061401, Form.ACCUMULATOR),
  POPA(0061601, Form.ACCUMULATOR),
  SAV(0062401, Form.PLAIN),
  RET(0062601, Form.PLAIN),
  TRAP(0100010, Form.TRAP);

  private static final Opcode[] OF_WORD = decodeAll();

  /** The word with all fields zero. */
  final int code;

  final Form form;

  Opcode(int code, Form form) {
    this.code = code;
    this.form = form;
  }

  static Opcode of(int word) {
    return OF_WORD[word & Word.MASK];
  }

  private static Opcode[] decodeAll() {
    Opcode[] table = new Opcode[Word.MASK + 1];
    for (Opcode opcode : values()) {
      int bits = opcode.form.operandBits;
      // Counts down through every value that has no bits but these.
      for (int operands = bits; operands > 0; operands = operands - 1 & bits) {
        table[opcode.code | operands] = opcode;
      }
      table[opcode.code] = opcode;
    }
    return table;
  }
}
