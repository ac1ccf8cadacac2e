package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A checked expression. */
sealed interface Value {
  Type type();

  record Literal(Constant constant) implements Value {
    @Override
    public Type type() {
      return constant.type();
    }
  }

  /** Something declared, an element of it, or without indices a whole array. */
  record Place(Symbol symbol, List<Value> indices) implements Value {
    static Place of(Symbol symbol) {
      return new Place(symbol, List.of());
    }

    @Override
    public Type type() {
      return symbol.shape().type();
    }

    boolean isWholeArray() {
      return symbol.shape().isArray() && indices.isEmpty();
    }
  }

  /** A call of a procedure. Its type is unknown unless that is a function. */
  record Call(Symbol.Routine procedure, List<Value> arguments) implements Value {
    @Override
    public Type type() {
      return procedure.traits().result().orElse(Type.UNKNOWN);
    }
  }

  record Standard(StandardFunction function, Optional<Value> argument) implements Value {
    @Override
    public Type type() {
      return argument.map(Value::type).orElse(Type.CLOCK);
    }
  }

  /** The minus sign before a number or a duration, or NOT before bits. */
  record Negation(Value operand) implements Value {
    @Override
    public Type type() {
      return operand.type();
    }
  }

  record Dyadic(Operator operator, Value left, Value right, Type type) implements Value {}

  /** An expression whose error has been reported. */
  record Faulty() implements Value {
    @Override
    public Type type() {
      return Type.UNKNOWN;
    }
  }

  static Value fixed(long number) {
    return new Literal(Constant.fixed(number));
  }

  /** The number, if this is a FIXED constant. */
  default OptionalLong fixedConstant() {
    return this instanceof Literal literal
            && literal.constant() instanceof Constant.Whole whole
            && whole.type().equals(Type.FIXED)
        ? OptionalLong.of(whole.value())
        : OptionalLong.empty();
  }

  /** The bounds, if this is a whole array. */
  default List<Integer> bounds() {
    return this instanceof Place place && place.isWholeArray()
        ? place.symbol().shape().bounds()
        : List.of();
  }
}
