package rechenwerk.ps440;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import rechenwerk.tr440.Floating;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.OperandException;
import rechenwerk.tr440.Word;
import rechenwerk.tr440.Zentralcode;

/** The bits that an explicit constant stands for at a given size (I 3.3, 3.3.1). */
final class Encodings {
  private static final int OCTADS_PER_HALF = 3;

  private Encodings() {}

  /** One half word, word or pair of words; for a string, as many as it needs. */
  static List<Datum> encode(Literal literal, Size size, Position position) {
    if (literal instanceof Literal.Whole whole) {
      return whole(whole.number(), size, position);
    }
    if (literal instanceof Literal.Real real) {
      return real(real.number(), size, position);
    }
    if (literal instanceof Literal.Bits bits) {
      return bits(bits, size, position);
    }
    return text(((Literal.Text) literal).octads(), size);
  }

  /** The value of the first element of such data (I 7.2.3). */
  static Value.Constant firstOf(List<Datum> data, Size size) {
    if (data.get(0) instanceof Datum.Half half) {
      return Conversions.half(half.bits());
    }
    long first = ((Datum.Whole) data.get(0)).word();
    return size == Size.LONG
        ? new Value.Constant(size, first, ((Datum.Whole) data.get(1)).word())
        : new Value.Constant(size, Word.fixed(0), first);
  }

  static List<Datum> dataOf(Value.Constant constant) {
    return switch (constant.size()) {
      case SHORT -> List.of(new Datum.Half(Word.FIXED, Word.right(constant.low())));
      case FULL -> List.of(new Datum.Whole(constant.low()));
      case LONG -> List.of(new Datum.Whole(constant.high()), new Datum.Whole(constant.low()));
    };
  }

  /** What the instructions BN and BZN would make of a constant. */
  static Value.Constant negated(Value.Constant constant) {
    long high = constant.size() == Size.LONG ? negated(constant.high()) : constant.high();
    return new Value.Constant(constant.size(), high, negated(constant.low()));
  }

  private static long negated(long word) {
    return Word.stored(Word.negated(Word.loaded(word)));
  }

  private static List<Datum> whole(BigInteger number, Size size, Position position) {
    int digits = size == Size.SHORT ? HalfWord.DIGITS : Word.DIGITS * size.halfWords() / 2;
    if (number.bitLength() > digits) {
      BigInteger largest = BigInteger.ONE.shiftLeft(digits).subtract(BigInteger.ONE);
      throw new Rejection(position, "a " + size + " number is at most " + largest + " (I 3.3.1)");
    }
    Datum low = new Datum.Whole(Word.fixed(number.longValue() & Word.LARGEST));
    return switch (size) {
      case SHORT -> List.of(new Datum.Half(Word.FIXED, number.intValue()));
      case FULL -> List.of(low);
      case LONG ->
          List.of(new Datum.Whole(Word.fixed(number.shiftRight(Word.DIGITS).longValue())), low);
    };
  }

  private static List<Datum> real(BigDecimal number, Size size, Position position) {
    if (size == Size.SHORT) {
      throw new Rejection(position, "a floating-point number is FULL or LONG (I 3.1.30)");
    }
    try {
      if (size == Size.FULL) {
        return List.of(new Datum.Whole(Word.stored(Floating.single(number))));
      }
      Floating.Pair pair = Floating.pair(number);
      return List.of(
          new Datum.Whole(Word.stored(pair.high())), new Datum.Whole(Word.stored(pair.low())));
    } catch (OperandException outOfRange) {
      throw new Rejection(position, outOfRange.getMessage());
    }
  }

  private static List<Datum> bits(Literal.Bits bits, Size size, Position position) {
    int room = size.halfWords() * HalfWord.BITS;
    if (bits.width() > room) {
      throw new Rejection(
          position, "these are " + bits.width() + " bits; " + size + " has " + room + " (I 3.3.1)");
    }
    BigInteger all = bits.bits().shiftLeft(bits.leftAligned() ? room - bits.width() : 0);
    if (size == Size.SHORT) {
      return List.of(new Datum.Half(bits.type(), all.intValue()));
    }
    List<Datum> words = new ArrayList<>();
    for (int shift = room - Word.BITS; shift >= 0; shift -= Word.BITS) {
      words.add(new Datum.Whole(Word.of(bits.type(), all.shiftRight(shift).longValue())));
    }
    return words;
  }

  private static List<Datum> text(List<Integer> octads, Size size) {
    int perElement = size.halfWords() * OCTADS_PER_HALF;
    int elements = Math.max(1, (octads.size() + perElement - 1) / perElement);
    int perDatum = size == Size.SHORT ? OCTADS_PER_HALF : 2 * OCTADS_PER_HALF;
    List<Datum> data = new ArrayList<>();
    for (int start = 0; start < elements * perElement; start += perDatum) {
      long bits = 0;
      for (int index = start; index < start + perDatum; index++) {
        bits = bits << Byte.SIZE | (index < octads.size() ? octads.get(index) : Zentralcode.NIL);
      }
      data.add(
          size == Size.SHORT
              ? new Datum.Half(Word.TEXT, (int) bits)
              : new Datum.Whole(Word.of(Word.TEXT, bits)));
    }
    return data;
  }
}
