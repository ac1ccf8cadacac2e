package rechenwerk.geasm;

import java.util.OptionalInt;
import java.util.OptionalLong;
import rechenwerk.geasm.OperandMatcher.Binding;

/** What an end function sees of an operand and its instruction (4.2). */
record BoundOperand(Pass pass, Code code, Binding binding, long value, OptionalLong following)
    implements EndFunction.Operand {
  @Override
  public String text() {
    return Token.join(binding.expression());
  }

  @Override
  public OptionalInt parameter(int number) {
    return binding.element().parameters().get(number - 1);
  }

  @Override
  public long location() {
    return pass.counter().location();
  }

  @Override
  public int pieceBits() {
    return code.settings().pieceBits();
  }

  @Override
  public int piece(int number) {
    return code.piece(number, column());
  }

  @Override
  public void insert(int piece, int shift, int width, long bits) {
    code.insert(binding.element().name() + " ← " + text(), piece, shift, width, bits, column());
  }

  @Override
  public void error(int number, String text) {
    pass.report(Fault.numbered(number, column(), text));
  }

  private int column() {
    return binding.expression().get(0).column();
  }
}
