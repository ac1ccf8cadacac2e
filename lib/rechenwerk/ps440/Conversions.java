package rechenwerk.ps440;

import java.util.Optional;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.Word;

/** Widening and shortening (I 7.2.1), done at compile time wherever that is possible. */
final class Conversions {
  private Conversions() {}

  static Value resize(Value value, Size size) {
    if (value.size() == size) {
      return value;
    }
    if (value.size() != Size.FULL && size != Size.FULL) {
      return resize(resize(value, Size.FULL), size);
    }
    if (value instanceof Value.Constant constant) {
      return resize(constant, size);
    }
    if (size == Size.LONG) {
      return exactly(value).orElse(new Value.Resized(size, value));
    }
    return size.isLongerThan(value.size()) ? new Value.Resized(size, value) : shorten(value, size);
  }

  /** A sum or difference, which has the size of its longer operand (II 5.4.1). */
  static Value sum(BinaryOperator operator, Value left, Value right) {
    Size least = operator.isFixedSum() ? Size.SHORT : Size.FULL;
    Size size = left.size().orLonger(right.size()).orLonger(least);
    return new Value.Binary(size, operator, resize(left, size), resize(right, size));
  }

  /** The value before it was widened to this size, or else the value itself. */
  static Value unwidened(Value value, Size size) {
    if (value instanceof Value.Resized resized
        && resized.size() == size
        && size.isLongerThan(resized.operand().size())) {
      return resized.operand();
    }
    return value;
  }

  /** A SHORT value as it was before it was cut, for an instruction that takes the right half. */
  static Value uncut(Value value) {
    return value instanceof Value.Resized resized ? resized.operand() : value;
  }

  /** A half word, filled up with its sign. */
  static Value.Constant half(int bits) {
    boolean negative = bits >>> HalfWord.BITS - 1 != 0;
    long word = Word.ofHalves(Word.FIXED, negative ? HalfWord.MASK : 0, bits);
    return new Value.Constant(Size.SHORT, Word.fixed(0), Word.stored(word));
  }

  private static Value resize(Value.Constant constant, Size size) {
    return size == Size.SHORT
        ? half(Word.right(constant.low()))
        : new Value.Constant(size, Word.fixed(0), constant.low());
  }

  /**
   * A product of words that is widened keeps its first half (I 7.2.4.2, remark 1). Since II 5.4.2
   * calls every such product LONG, so does one in a sum or under a sign.
   */
  private static Optional<Value> exactly(Value value) {
    if (value instanceof Value.Unary unary && unary.operator() == UnaryOperator.MINUS) {
      return exactly(unary.operand())
          .map(operand -> new Value.Unary(Size.LONG, UnaryOperator.MINUS, operand));
    }
    if (!(value instanceof Value.Binary binary) || binary.left().size() != Size.FULL) {
      return Optional.empty();
    }
    if (binary.operator() == BinaryOperator.MULTIPLY) {
      return Optional.of(
          new Value.Binary(Size.LONG, binary.operator(), binary.left(), binary.right()));
    }
    if (!binary.operator().isFixedSum()) {
      return Optional.empty();
    }
    Optional<Value> left = exactly(binary.left());
    Optional<Value> right = exactly(binary.right());
    if (left.isEmpty() && right.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        sum(binary.operator(), left.orElse(binary.left()), right.orElse(binary.right())));
  }

  private static Value shorten(Value value, Size size) {
    Value original = unwidened(value, value.size());
    if (original.size() == size) {
      return original;
    }
    if (value instanceof Value.Content content) {
      if (content.place() instanceof Place.Memory memory) {
        return new Value.Content(memory.last(size));
      }
      if (content.place() instanceof Place.InRegister held) {
        return new Value.Content(
            size == Size.SHORT ? new Place.Half(held, true) : new Place.InRegister(Register.RQ));
      }
    }
    return new Value.Resized(size, value);
  }
}
