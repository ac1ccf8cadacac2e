package rechenwerk.pearl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import rechenwerk.pearl.Value.Place;

/**
 * Generates expressions for a machine with one accumulator and one index register.
 *
 * <p>A value is <em>direct</em> if a reference reaches it without any code, and <em>settled</em> if
 * at most the index register has to be set for it, which takes no jump and no call.
 */
final class ValueGenerator {
  private static final Constant TRUE = new Constant.Text(Type.Kind.BIT, "1");
  private static final Constant FALSE = new Constant.Text(Type.Kind.BIT, "0");

  private final Code code;
  private final Pool pool;
  private final Temporaries temporaries;

  ValueGenerator(Code code, Pool pool, Temporaries temporaries) {
    this.code = code;
    this.pool = pool;
    this.temporaries = temporaries;
  }

  /** Brings a value into the accumulator. */
  void load(Value value) {
    temporaries.within(() -> compute(value));
  }

  /** Jumps if a value of type BIT(1) is as given. */
  void jumpIf(boolean truth, Value condition, String label) {
    if (condition instanceof Value.Dyadic relation && relation.operator().compares()) {
      temporaries.within(() -> apply("CMP", relation.left(), relation.right()));
      code.jump("J" + (truth ? relation.operator() : opposite(relation.operator())), label);
    } else {
      load(condition);
      code.emit("CMP", pool.reference(FALSE));
      code.jump(truth ? "JNE" : "JEQ", label);
    }
  }

  /** Stores the accumulator, which holds a value of some type, at a settled reference. */
  void store(String reference, Type from, Type to) {
    if (from.equals(to)) {
      code.emit("STORE", reference);
    } else {
      code.emit("STORE", reference, "C", Spelling.mode(from));
    }
  }

  /** Works a value out into a temporary, unless it is direct. */
  Value direct(Value value) {
    return isDirect(value) ? value : copy(value);
  }

  /** A direct value that stays as it is now, whatever is assigned later. */
  Value frozen(Value value) {
    return value instanceof Value.Literal ? value : copy(value);
  }

  /** Works a value out as far as needed to settle it. A place stays the same place. */
  Value settled(Value value) {
    if (value instanceof Place place) {
      List<Value> indices = new ArrayList<>();
      for (Value index : place.indices()) {
        indices.add(direct(index));
      }
      return new Place(place.symbol(), indices);
    }
    return direct(value);
  }

  /** Mode and reference of a value. Getting there may change both registers. */
  String operand(Value value) {
    Value ready = settled(value);
    if (ready instanceof Value.Literal literal) {
      return pool.reference(literal.constant());
    }
    Place place = (Place) ready;
    return isDirect(place) ? Spelling.reference(place.symbol(), offset(place)) : indexed(place);
  }

  /** Like {@link #operand}, with the count that a whole array needs. */
  String counted(Value value) {
    return value instanceof Place place && place.isWholeArray()
        ? operand(place) + " N " + place.symbol().shape().elements()
        : operand(value);
  }

  void call(Value.Call call) {
    List<Value> arguments = new ArrayList<>();
    for (Value argument : call.arguments()) {
      arguments.add(settled(argument));
    }
    for (int index = 0; index < arguments.size(); index++) {
      boolean byValue = call.procedure().parameters().get(index).constant();
      code.emit(byValue ? "PASS" : "PASS,I", counted(arguments.get(index)));
    }
    code.emit("CALL", Spelling.reference(call.procedure(), 0));
  }

  static boolean isDirect(Value value) {
    if (!(value instanceof Place place)) {
      return value instanceof Value.Literal;
    }
    for (int dimension = 0; dimension < place.indices().size(); dimension++) {
      long index = place.indices().get(dimension).fixedConstant().orElse(0);
      if (index < 1 || index > place.symbol().shape().bounds().get(dimension)) {
        return false;
      }
    }
    return true;
  }

  private void compute(Value value) {
    if (value instanceof Value.Dyadic dyadic) {
      chain(dyadic);
    } else if (value instanceof Value.Negation negation) {
      load(negation.operand());
      code.emit(value.type().is(Type.Kind.BIT) ? "NOT" : "NEG", Spelling.mode(value.type()));
    } else if (value instanceof Value.Call call) {
      call(call);
    } else if (value instanceof Value.Standard standard) {
      standard.argument().ifPresent(this::load);
      boolean exponential = standard.function() == StandardFunction.EXP;
      code.emit(exponential ? "EXPE" : standard.function(), Spelling.mode(value.type()));
    } else {
      code.emit("LOAD", operand(value));
    }
  }

  /** A long sum leans to the left, and is followed there without recursion. */
  private void chain(Value.Dyadic last) {
    Deque<Value.Dyadic> links = new ArrayDeque<>();
    for (Value left = last; left instanceof Value.Dyadic link; left = link.left()) {
      links.push(link);
    }
    dyadic(links.pop());
    for (Value.Dyadic link : links) {
      temporaries.within(() -> extend(link));
    }
  }

  /** Applies an operator whose left operand is in the accumulator. */
  private void extend(Value.Dyadic link) {
    Operator operator = link.operator();
    if (isDirect(link.right()) && !operator.compares() && !operator.selects()) {
      code.emit(instruction(operator), operand(link.right()));
    } else {
      dyadic(new Value.Dyadic(operator, saved(link.left().type()), link.right(), link.type()));
    }
  }

  private void dyadic(Value.Dyadic dyadic) {
    Operator operator = dyadic.operator();
    if (operator.compares()) {
      truthOf(dyadic);
    } else if (operator.selects()) {
      apply(instruction(operator), dyadic.right(), dyadic.left());
    } else {
      apply(instruction(operator), dyadic.left(), dyadic.right());
    }
  }

  private void truthOf(Value.Dyadic relation) {
    String isFalse = pool.label();
    String end = pool.label();
    jumpIf(false, relation, isFalse);
    code.emit("LOAD", pool.reference(TRUE));
    code.jump("JMP", end);
    code.place(isFalse);
    code.emit("LOAD", pool.reference(FALSE));
    code.place(end);
  }

  /** Loads one value, and applies an instruction with the other as its operand. */
  private void apply(String instruction, Value accumulated, Value other) {
    if (isDirect(other)) {
      load(accumulated);
      code.emit(instruction, operand(other));
    } else {
      Value first = direct(accumulated);
      String reference = operand(other);
      load(first);
      code.emit(instruction, reference);
    }
  }

  private Place copy(Value value) {
    load(value);
    return saved(value.type());
  }

  private Place saved(Type type) {
    Place temporary = temporaries.take(type);
    code.emit("STORE", operand(temporary));
    return temporary;
  }

  /** 2-1.3.1: the first index runs fastest. */
  private static long offset(Place place) {
    long offset = 0;
    for (int dimension = place.indices().size() - 1; dimension >= 0; dimension--) {
      long index = place.indices().get(dimension).fixedConstant().orElseThrow();
      offset = offset * place.symbol().shape().bounds().get(dimension) + index - 1;
    }
    return offset;
  }

  /** Checks each index, and sums them by Horner's rule. The reference makes up for the 1s. */
  private String indexed(Place place) {
    List<Integer> bounds = place.symbol().shape().bounds();
    long origin = 0;
    for (int dimension = bounds.size() - 1; dimension >= 0; dimension--) {
      String index = operand(place.indices().get(dimension));
      String bound = pool.reference(Constant.fixed(bounds.get(dimension)));
      code.emit("LOAD", index);
      code.emit("CHECK", bound);
      if (dimension == bounds.size() - 1) {
        code.emit("LDX", index);
      } else {
        code.emit("MPX", bound);
        code.emit("ADAX INT");
      }
      origin = origin * bounds.get(dimension) + 1;
    }
    code.emit("MPX INT CONST () E", Spelling.mode(place.symbol()));
    return Spelling.reference(place.symbol(), -origin) + "+";
  }

  private static String instruction(Operator operator) {
    return switch (operator) {
      case POWER -> "EXP";
      case TIMES -> "MPY";
      case DIVIDE -> "DIV";
      case PLUS -> "ADD";
      case MINUS -> "SUB";
      case JOIN -> "CONC";
      case CHAR -> "LCHAR";
      default -> operator.name();
    };
  }

  private static Operator opposite(Operator relation) {
    return switch (relation) {
      case GT -> Operator.LE;
      case GE -> Operator.LT;
      case LE -> Operator.GT;
      case LT -> Operator.GE;
      case EQ -> Operator.NE;
      default -> Operator.EQ;
    };
  }
}
