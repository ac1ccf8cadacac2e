package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import rechenwerk.ps440.Model.Numeral;
import rechenwerk.ps440.Model.Width;

/** The variables of the random programs, and random ways to name them. */
final class RandomVariables {
  /** An array as it is declared; the model has a cell for each element. */
  record Array(String name, String kind, Width width, int stride) {
    String cell(long offset) {
      return name + "[" + offset + "]";
    }
  }

  /** A designation. If {@code bits} is not 0, it is a field of that many bits in its cell. */
  record Variable(String text, Array array, Function<Model, String> cell, int shift, int bits) {
    Numeral read(Model model) {
      Numeral whole = model.get(cell.apply(model));
      return bits == 0 ? whole : Numeral.of(whole.low().shiftRight(shift).mod(modulus()));
    }

    /** Stores a number, and gives the new value. A field takes no negative one, nor a zero. */
    Numeral write(Model model, Numeral value) {
      String where = cell.apply(model);
      if (bits == 0) {
        model.set(where, value.as(array.width()));
        return model.get(where);
      }
      Model.require(value.low().signum() > 0);
      BigInteger field = value.low().mod(modulus());
      BigInteger others =
          model.get(where).low().andNot(modulus().subtract(BigInteger.ONE).shiftLeft(shift));
      model.set(where, Numeral.of(others.or(field.shiftLeft(shift))));
      return Numeral.of(field);
    }

    private BigInteger modulus() {
      return BigInteger.ONE.shiftLeft(bits);
    }
  }

  private record Index(String text, ToLongFunction<Model> value) {}

  static final int ELEMENTS = 6;
  static final Array PACKED = new Array("W", "FULL", Width.FULL, 2);

  /** The first three hold the small numbers that make good indices. */
  static final List<Array> ARRAYS =
      List.of(
          new Array("J", "INDEX", Width.SHORT, 1),
          new Array("N", "SHORT", Width.SHORT, 1),
          new Array("K", "FULL", Width.FULL, 2),
          new Array("I", "INDEX", Width.SHORT, 1),
          new Array("S", "SHORT", Width.SHORT, 1),
          new Array("T", "SHORT DATA", Width.SHORT, 1),
          new Array("F", "FULL", Width.FULL, 2),
          new Array("G", "FULL DATA", Width.FULL, 2),
          new Array("L", "LONG", Width.LONG, 4),
          PACKED);

  static final int SMALL_ARRAYS = 3;

  /** A pointer to each array, two part selectors and an equivalence. */
  static final String DECLARATIONS =
      """
      SHORT PJ := REF J, PN := REF N, PK := REF K, PI := REF I, PS := REF S;
      INDEX PT := REF T, PF := REF F; FULL PG := REF G, PL := REF L, PW := REF W;
      PART SELECT LOW = '2HFFFFFFFFFFFC', MIDDLE = '2HFFF00000FFFF'; FULL FJ = F[2 * J[1]];
      """;

  private final Random random;
  private List<String> registers = List.of();

  RandomVariables(Random random) {
    this.random = random;
  }

  /** The registers that expressions may read. The model has a cell for each. */
  List<String> registers() {
    return registers;
  }

  void allowRegisters(List<String> names) {
    registers = names;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Variable any() {
    if (random.nextInt(20) == 0) {
      Array array = ARRAYS.get(6);
      return new Variable("FJ", array, model -> array.cell(2 * small(model.get("J[1]"))), 0, 0);
    }
    return in(oneOf(ARRAYS), 2);
  }

  Variable in(Array array, int depth) {
    Index index = index(array.stride(), depth);
    String text = array.name() + "[" + index.text() + "]";
    if (random.nextInt(5) == 0) {
      String operator = array.kind().charAt(0) + "VAL";
      text = operator + " (P" + array.name() + " + " + index.text() + ")";
    }
    Function<Model, String> cell = model -> array.cell(index.value().applyAsLong(model));
    if (array != PACKED) {
      return new Variable(text, array, cell, 0, 0);
    }
    return depth < 2 || random.nextBoolean()
        ? new Variable("LOW OF " + text, array, cell, 0, 2)
        : new Variable("MIDDLE OF " + text, array, cell, 16, 20);
  }

  private Index index(int stride, int depth) {
    int start = stride * random.nextInt(ELEMENTS);
    Index index = new Index(Integer.toString(start), model -> start);
    while (depth > 0 && random.nextInt(5) < 2) {
      Index term = term(depth - 1);
      index = plus(index, stride * oneOf(List.of(1, 1, 1, -1, -1, 2, 3)), term);
      if (random.nextInt(6) == 0) {
        // Large multiples that cancel.
        int factor = random.nextInt(300);
        index = plus(plus(index, factor, term), -factor, term);
      }
    }
    return index;
  }

  private static Index plus(Index index, int factor, Index term) {
    String times = Math.abs(factor) == 1 ? "" : Math.abs(factor) + " * ";
    return new Index(
        index.text() + (factor < 0 ? " - " : " + ") + times + term.text(),
        model -> index.value().applyAsLong(model) + factor * term.value().applyAsLong(model));
  }

  private Index term(int depth) {
    if (!registers.isEmpty() && random.nextInt(3) == 0) {
      String register = oneOf(registers);
      return new Index(register, model -> small(model.get(register)));
    }
    Array array = random.nextInt(6) == 0 ? PACKED : ARRAYS.get(random.nextInt(SMALL_ARRAYS));
    Variable variable = in(array, depth);
    return new Index(variable.text(), model -> small(variable.read(model)));
  }

  private static long small(Numeral numeral) {
    Model.require(numeral.value().bitLength() < 10);
    return numeral.value().longValue();
  }
}
