package rechenwerk.stage2;

/** What the elements of types 1 to 3 in a code body compile to (2.3.1.2). */
sealed interface Instruction
    permits Instruction.EndOfLine, Instruction.Invalid, Conversion, ProcessorFunction {

  /** Acts on the innermost call, which has already moved past this instruction. */
  void execute(Processor processor, Frame frame);

  /** Type 1: the line is finished, and is matched like a line of input. */
  record EndOfLine() implements Instruction {
    @Override
    public void execute(Processor processor, Frame frame) {
      processor.submitLineOf(frame);
    }
  }

  /** An element without a meaning, an error only when it is reached. Function E is one. */
  record Invalid(String explanation) implements Instruction {
    @Override
    public void execute(Processor processor, Frame frame) {
      throw new Fault(ErrorKind.CONVERSION, explanation);
    }
  }
}
