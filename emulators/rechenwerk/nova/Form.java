package rechenwerk.nova;

/** The fields that an instruction has besides its code. */
enum Form {
  PLAIN(),
  ACCUMULATOR(Field.ACCUMULATOR),
  ADDRESS(Field.INDIRECT, Field.INDEX, Field.DISPLACEMENT),
  ACCUMULATOR_AND_ADDRESS(Field.ACCUMULATOR, Field.INDIRECT, Field.INDEX, Field.DISPLACEMENT),
  ARITHMETIC(Field.SOURCE, Field.ACCUMULATOR, Field.SHIFT, Field.CARRY, Field.NO_LOAD, Field.SKIP),
  TRAP(Field.SOURCE, Field.ACCUMULATOR, Field.TRAP_NUMBER),
  TRANSFER(Field.ACCUMULATOR, Field.PULSE, Field.DEVICE),
  /** The machine ignores the accumulator of this form and the next; assemblers have none. */
  CONTROL(Field.ACCUMULATOR, Field.PULSE, Field.DEVICE),
  TEST(Field.ACCUMULATOR, Field.DEVICE);

  /** The bits that the fields cover. */
  final int operandBits;

  Form(Field... fields) {
    int bits = 0;
    for (Field field : fields) {
      bits |= field.mask();
    }
    operandBits = bits;
  }
}
