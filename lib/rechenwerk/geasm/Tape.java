package rechenwerk.geasm;

import java.io.ByteArrayOutputStream;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.geasm.LoadModule.Unit;

/** Writes the load module of 5.4 as the Nova's binary loader reads it, low bytes first. */
final class Tape {
  private static final int WORD_BITS = 16;
  private static final int BLOCK_WORDS = 16;
  private static final int END_BLOCK = 1;

  /** The bit S of the end block: the loader halts, and starts nothing. */
  private static final int NO_START = 1 << WORD_BITS - 1;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private Tape() {}

  static byte[] of(LoadModule module) {
    if (module.unitBits() > WORD_BITS) {
      throw refusal("units of " + module.unitBits() + " bits");
    }
    if (module.start().orElse(0) >= NO_START) {
      throw refusal("a start address of more than 15 bits");
    }
    Tape tape = new Tape();
    for (List<Unit> block : LoadModule.blocks(module.inCardOrder(), BLOCK_WORDS)) {
      if (!Bits.fitUnsigned(block.get(block.size() - 1).address(), WORD_BITS)) {
        throw refusal("addresses of more than 16 bits");
      }
      tape.block(-block.size(), block.get(0).address(), block);
    }
    tape.block(END_BLOCK, module.start().orElse(NO_START), List.of());
    return tape.bytes.toByteArray();
  }

  private void block(int count, long address, List<Unit> units) {
    long sum = count + address;
    for (Unit unit : units) {
      sum += unit.value().longValue();
    }
    word(count);
    word(address);
    word(-sum);
    units.forEach(unit -> word(unit.value().longValue()));
  }

  private void word(long value) {
    bytes.write((int) value);
    bytes.write((int) (value >> Byte.SIZE));
  }

  private static Abort refusal(String what) {
    return new Abort("a tape cannot hold " + what + "; use --format binary or --format hex");
  }
}
