package rechenwerk.ps440;

import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.tr440.Opcode;
import rechenwerk.tr440.Word;

/** A checked expression. Its operands have the sizes that its operator asks for. */
sealed interface Value {
  Size size();

  /** Whether working it out may change a variable or a register of the program. */
  default boolean hasEffects() {
    return false;
  }

  /**
   * An explicit constant, as words in the form that memory holds. A SHORT one is already filled up
   * with its sign, and only a LONG one has a high word.
   */
  record Constant(Size size, long high, long low) implements Value {
    static Constant of(Size size, long number) {
      return new Constant(size, Word.fixed(0), Word.stored(Word.fixed(number)));
    }

    /** Its value, if it is one fixed-point word other than minus zero. */
    OptionalLong number() {
      long value = Word.value(Word.loaded(low));
      boolean plain = size != Size.LONG && low == Word.stored(Word.fixed(value));
      return plain ? OptionalLong.of(value) : OptionalLong.empty();
    }
  }

  record Content(Place place) implements Value {
    @Override
    public Size size() {
      return place.size();
    }

    @Override
    public boolean hasEffects() {
      return place.address().hasEffects();
    }
  }

  record Reference(Address address) implements Value {
    @Override
    public Size size() {
      return Size.SHORT;
    }

    @Override
    public boolean hasEffects() {
      return address.hasEffects();
    }
  }

  /** A value made one step longer or shorter (I 7.2.1.1, 7.2.1.2). */
  record Resized(Size size, Value operand) implements Value {
    @Override
    public boolean hasEffects() {
      return operand.hasEffects();
    }
  }

  record Unary(Size size, UnaryOperator operator, Value operand) implements Value {
    @Override
    public boolean hasEffects() {
      return operand.hasEffects();
    }
  }

  record Binary(Size size, BinaryOperator operator, Value left, Value right) implements Value {
    @Override
    public boolean hasEffects() {
      return left.hasEffects() || right.hasEffects();
    }
  }

  /** The count is an address, because it gets into the instruction by modification. */
  record Shift(Size size, BinaryOperator operator, Value operand, Address count) implements Value {
    @Override
    public boolean hasEffects() {
      return operand.hasEffects() || count.hasEffects();
    }
  }

  /** A value that is there for its effect. */
  sealed interface Effect extends Value {
    @Override
    default boolean hasEffects() {
      return true;
    }
  }

  /** The value has the size of the target. */
  record Assignment(Place target, Value value) implements Effect {
    @Override
    public Size size() {
      return target.size();
    }
  }

  /** The amount has the size that it was written with. */
  record Increment(Place target, BinaryOperator operator, Value amount) implements Effect {
    @Override
    public Size size() {
      return target.size();
    }
  }

  /** An instruction that INSTRUCT has named, perhaps with a second code, on its operand. */
  record Instruction(
      Opcode opcode, Optional<Opcode> secondCode, Place operand, Optional<Register> result)
      implements Effect {
    @Override
    public Size size() {
      return result.orElse(Register.RA).size();
    }
  }

  /** The body of a macro with statements before its result. */
  record After(Action prelude, Value result) implements Effect {
    @Override
    public Size size() {
      return result.size();
    }
  }

  /** The number that a value is, if it is a plain fixed-point constant. */
  static OptionalLong numberOf(Value value) {
    return value instanceof Constant constant ? constant.number() : OptionalLong.empty();
  }

  static boolean isContentOf(Value value, Register register) {
    return value instanceof Content content && content.place().is(register);
  }
}
