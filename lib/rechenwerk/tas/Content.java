package rechenwerk.tas;

import java.util.List;
import rechenwerk.tr440.Field;
import rechenwerk.tr440.Word;

/** What a unit puts into memory. Linking turns the last two kinds into {@link Bits}. */
sealed interface Content {
  /** The number of half words. */
  default int size() {
    return 1;
  }

  /** The type of a word whose left half this is. */
  int type();

  /** Half words that are known. */
  record Bits(int type, List<Integer> halves, boolean isInstruction) implements Content {
    static Bits half(int type, int half) {
      return new Bits(type, List.of(half), false);
    }

    static Bits word(long word) {
      return new Bits(Word.type(word), List.of(Word.left(word), Word.right(word)), false);
    }

    static Bits instruction(int type, int instruction) {
      return new Bits(type, List.of(instruction), true);
    }

    @Override
    public int size() {
      return halves.size();
    }
  }

  /** Half words that ASP reserves. */
  record Storage(int size) implements Content {
    @Override
    public int type() {
      return Word.TEXT;
    }
  }

  /** An instruction, with the operands that need an address still missing from its bits. */
  record Instruction(int type, int bits, List<Operand> open) implements Content {}

  /** An address in a half word of its own. */
  record AddressConstant(int type, Expression address, boolean marked) implements Content {}

  /** An operand and the field that it must fit. */
  record Operand(Field field, Expression value) {}
}
