package rechenwerk.pearl;

import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import rechenwerk.pearl.Model.Datum;
import rechenwerk.pearl.Model.Kind;

/** Makes expressions of every type, with only the brackets that the priorities need. */
final class RandomExpressions {
  /** The priority of what needs no brackets, and of what needs them as an operand. */
  private static final int OPERAND = 0;

  private static final int MONADIC = 8;

  private final Random random;

  /** The variables by name, and the elements of the array M by names such as M(2,1). */
  private final Map<String, Datum> memory;

  /** An expression, and how to work it out. */
  record Term(String text, int priority, Supplier<Datum> value) {
    Datum get() {
      return value.get();
    }

    String within(int loosest) {
      return priority <= loosest ? text : "(" + text + ")";
    }
  }

  /** A variable or an element, and how to find its name in the memory. */
  record Target(String text, Supplier<String> key) {}

  RandomExpressions(Random random, Map<String, Datum> memory) {
    this.random = random;
    this.memory = memory;
  }

  /** Each type has two variables, such as FIX1 and FIX2. */
  static String variable(Kind kind, int number) {
    return kind.name().substring(0, 3) + number;
  }

  Target target(Kind kind, int depth) {
    if (kind != Kind.FIXED || depth == 0 || random.nextBoolean()) {
      String name = variable(kind, 1 + random.nextInt(2));
      return new Target(name, () -> name);
    }
    Term row = position(3, depth - 1);
    Term column = position(2, depth - 1);
    return new Target(
        "M(" + row.text() + ", " + column.text() + ")",
        () -> {
          String key = "M(" + row.get().whole() + "," + column.get().whole() + ")";
          Model.require(memory.containsKey(key));
          return key;
        });
  }

  Term of(Kind kind, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      Target target = target(kind, depth);
      return random.nextInt(3) == 0
          ? constant(kind)
          : new Term(target.text(), OPERAND, () -> memory.get(target.key().get()));
    }
    int below = depth - 1;
    return switch (kind) {
      case FIXED -> number(kind, Model::fixed, below);
      case FLOAT -> number(kind, Model::finite, below);
      case DURATION -> duration(below);
      case CLOCK ->
          dyadic(
              of(kind, below),
              "-",
              3,
              of(Kind.DURATION, below),
              (time, span) -> Model.clock(time.number() - span.number()));
      case TRUTH -> random.nextInt(3) == 0 ? logic(kind, below) : truth(below);
      case BITS ->
          random.nextBoolean()
              ? logic(kind, below)
              : dyadic(
                  of(kind, below),
                  "SHIFT",
                  3,
                  of(Kind.FIXED, below),
                  (bits, count) -> Model.shifted(bits.text(), count.whole()));
      case TEXT -> joined(joined(character(below), character(below)), character(below));
    };
  }

  Term constant(Kind kind) {
    int number = random.nextInt(12);
    String bits = Integer.toBinaryString(64 + random.nextInt(64)).substring(1);
    String text = "AB( ,$".substring(number % 4, number % 4 + Model.CHARACTERS);
    return switch (kind) {
      case FIXED -> literal("" + number, Datum.of(number));
      case FLOAT -> literal(number + ".25", Datum.of(number + 0.25));
      case DURATION -> literal(number + " MIN 7 SEC", Datum.of(600 * number + 70));
      case CLOCK -> literal(2 * number + ":0:30", Datum.of(72_000 * number + 300));
      case TRUTH -> literal("'" + number % 2 + "'B1", Datum.of(number % 2 == 1));
      case BITS -> literal("'" + bits + "'B1", Datum.of(bits));
      case TEXT -> literal("'" + text + "'", Datum.of(text));
    };
  }

  /** A FIXED that is nearly always from 1 to {@code last}. */
  Term position(int last, int depth) {
    if (random.nextInt(3) == 0) {
      int number = 1 + random.nextInt(last);
      return literal("" + number, Datum.of(number));
    }
    Term any = of(Kind.FIXED, depth);
    return random.nextInt(40) == 0
        ? any
        : new Term(
            "WRAP(" + any.text() + ", " + last + ")",
            OPERAND,
            () -> Datum.of(Math.abs(any.get().whole() % last) + 1));
  }

  private Term number(Kind kind, DoubleFunction<Datum> checked, int depth) {
    Term left = of(kind, depth);
    Term right = of(kind, depth);
    return switch (random.nextInt(kind == Kind.FIXED ? 7 : 6)) {
      case 0 ->
          dyadic(left, "+", 3, right, (one, two) -> checked.apply(one.number() + two.number()));
      case 1 ->
          dyadic(left, "-", 3, right, (one, two) -> checked.apply(one.number() - two.number()));
      case 2 ->
          dyadic(left, "*", 2, right, (one, two) -> checked.apply(one.number() * two.number()));
      case 3 ->
          dyadic(left, "/", 2, right, (one, two) -> checked.apply(one.number() / two.number()));
      case 4 -> monadic("-", left, one -> checked.apply(-one.number()));
      case 5 ->
          new Term(
              "ABS(" + left.text() + ")",
              OPERAND,
              () -> checked.apply(Math.abs(left.get().number())));
      default ->
          new Term(
              left.within(OPERAND) + " ** 2",
              1,
              () -> checked.apply(Math.pow(left.get().number(), 2)));
    };
  }

  private Term duration(int depth) {
    Term span = of(Kind.DURATION, depth);
    BinaryOperator<Datum> product = (one, two) -> Model.duration(one.number() * two.number());
    BinaryOperator<Datum> difference = (one, two) -> Model.duration(one.number() - two.number());
    return switch (random.nextInt(5)) {
      case 0 -> dyadic(span, "*", 2, of(Kind.FIXED, depth), product);
      case 1 -> dyadic(of(Kind.FIXED, depth), "*", 2, span, product);
      case 2 -> dyadic(span, "-", 3, of(Kind.DURATION, depth), difference);
      case 3 -> dyadic(of(Kind.CLOCK, depth), "-", 3, of(Kind.CLOCK, depth), difference);
      default -> monadic("-", span, one -> Model.duration(-one.number()));
    };
  }

  private Term logic(Kind kind, int depth) {
    Term left = of(kind, depth);
    Term right = of(kind, depth);
    return switch (random.nextInt(4)) {
      case 0 ->
          dyadic(
              left,
              "AND",
              6,
              right,
              (one, two) -> Model.bitwise(one, two, (first, second) -> first & second));
      case 1 ->
          dyadic(
              left,
              "OR",
              7,
              right,
              (one, two) -> Model.bitwise(one, two, (first, second) -> first | second));
      case 2 ->
          dyadic(
              left,
              "EXOR",
              7,
              right,
              (one, two) -> Model.bitwise(one, two, (first, second) -> first ^ second));
      default -> monadic("NOT ", left, one -> Model.bitwise(one, one, (bit, same) -> ~bit));
    };
  }

  private Term truth(int depth) {
    Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
    Term left = of(kind, depth);
    Term right = of(kind, depth);
    if (kind == Kind.BITS && random.nextBoolean()) {
      boolean fromLeft = random.nextBoolean();
      return dyadic(
          position(Model.BITS, depth),
          fromLeft ? "LBIT" : "RBIT",
          2,
          right,
          (place, bits) ->
              Datum.of(
                  Model.selected(
                      bits.text(), fromLeft ? place.whole() : Model.BITS + 1 - place.whole())));
    }
    return switch (random.nextInt(kind.compareTo(Kind.TRUTH) < 0 ? 6 : 2)) {
      case 0 -> dyadic(left, "EQ", 5, right, (one, two) -> Datum.of(alike(one, two)));
      case 1 -> dyadic(left, "NE", 5, right, (one, two) -> Datum.of(!alike(one, two)));
      case 2 -> dyadic(left, "GT", 4, right, (one, two) -> Datum.of(one.number() > two.number()));
      case 3 -> dyadic(left, "GE", 4, right, (one, two) -> Datum.of(one.number() >= two.number()));
      case 4 -> dyadic(left, "LE", 4, right, (one, two) -> Datum.of(one.number() <= two.number()));
      default -> dyadic(left, "LT", 4, right, (one, two) -> Datum.of(one.number() < two.number()));
    };
  }

  private Term character(int depth) {
    return dyadic(
        position(Model.CHARACTERS, depth),
        "CHAR",
        2,
        of(Kind.TEXT, depth),
        (place, text) -> Datum.of(Model.selected(text.text(), place.whole())));
  }

  private static Term joined(Term left, Term right) {
    return dyadic(left, "//", 3, right, (one, two) -> Datum.of(one.text() + two.text()));
  }

  private static boolean alike(Datum one, Datum two) {
    return one.number() == two.number() && one.text().equals(two.text());
  }

  private static Term literal(String text, Datum value) {
    return new Term(text, OPERAND, () -> value);
  }

  private static Term monadic(String operator, Term operand, UnaryOperator<Datum> rule) {
    return new Term(operator + operand.within(1), MONADIC, () -> rule.apply(operand.get()));
  }

  private static Term dyadic(
      Term left, String operator, int priority, Term right, BinaryOperator<Datum> rule) {
    String text = left.within(priority) + " " + operator + " " + right.within(priority - 1);
    return new Term(text, priority, () -> rule.apply(left.get(), right.get()));
  }
}
