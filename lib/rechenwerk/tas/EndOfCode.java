package rechenwerk.tas;

import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Opcode;
import rechenwerk.tr440.Word;

/** The instruction that ends each zone of code, so that no program runs on into what follows. */
final class EndOfCode {
  /** {@code SSR 255 255}. */
  static final Content.Bits GUARD =
      Content.Bits.instruction(Word.INSTRUCTIONS, Opcode.SSR.encode(Memory.GROSSSEITE - 1));

  static final String MESSAGE =
      "the program ran past the end of its code after this line; end it with a call of IOC12";

  private EndOfCode() {}
}
