package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import rechenwerk.ps440.Model.Numeral;
import rechenwerk.ps440.Model.Width;
import rechenwerk.ps440.RandomVariables.Variable;

/** Makes random expressions and conditions, each as its text and its meaning in the model. */
final class RandomExpressions {
  /** An expression. One that holds a product of words has an exact value for when it is widened. */
  record Formula(
      String text,
      Width width,
      Function<Model, Numeral> value,
      Optional<Function<Model, Numeral>> exact) {
    Formula(String text, Width width, Function<Model, Numeral> value) {
      this(text, width, value, Optional.empty());
    }

    Numeral as(Width wanted, Model model) {
      return (wanted == Width.LONG ? exact.orElse(value) : value).apply(model).as(wanted);
    }
  }

  record Question(String text, Predicate<Model> answer) {}

  private final Random random;
  private final RandomVariables variables;

  RandomExpressions(Random random, RandomVariables variables) {
    this.random = random;
    this.variables = variables;
  }

  static Formula content(Variable variable) {
    return new Formula(variable.text(), variable.array().width(), variable::read);
  }

  BigInteger number(int mostBits) {
    BigInteger magnitude = new BigInteger(1 + random.nextInt(mostBits), random);
    return random.nextInt(3) == 0 ? magnitude.negate() : magnitude;
  }

  Formula formula(int depth) {
    if (depth == 0) {
      return operand();
    }
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> sum(formula(depth - 1), random.nextBoolean(), formula(depth - 1));
      case 3, 4 -> product(word(depth - 1), word(depth - 1));
      case 5 -> quotient(formula(depth - 1), word(depth - 1));
      case 6 -> negation(formula(depth - 1));
      case 7 -> logic(magnitude(word(depth - 1)), magnitude(word(depth - 1)));
      case 8 ->
          shift(
              word(depth - 1),
              magnitude(content(variables.in(RandomVariables.ARRAYS.get(random.nextInt(3)), 1))));
      case 9 -> assignment(depth - 1);
      case 10 -> random.nextBoolean() ? magnitude(word(depth - 1)) : throughMacro(word(depth - 1));
      default -> operand();
    };
  }

  /** An expression that is not LONG. */
  Formula word(int depth) {
    Formula formula = formula(depth);
    return formula.width() == Width.LONG ? word(depth) : formula;
  }

  /** The amount comes first, and then the target's address (II 5.1.1). */
  Formula assignment(int depth) {
    Variable target = variables.any();
    Width width = target.array().width();
    Formula source = formula(depth);
    if (random.nextInt(3) > 0) {
      String text = "(" + target.text() + " := " + source.text() + ")";
      return new Formula(text, width, model -> target.write(model, source.as(width, model)));
    }
    boolean adds = random.nextBoolean();
    Width common = width.orWider(source.width());
    return new Formula(
        "(" + target.text() + (adds ? " +:= " : " -:= ") + source.text() + ")",
        width,
        model -> {
          Numeral amount = source.as(common, model).fitting(width);
          Numeral old = target.read(model).fitting(width);
          return target.write(model, add(old, adds, amount).fitting(width));
        });
  }

  Question question(int depth) {
    if (depth > 0 && random.nextBoolean()) {
      Question left = question(depth - 1);
      Question right = question(depth - 1);
      return switch (random.nextInt(3)) {
        case 0 -> new Question("NOT (" + left.text() + ")", left.answer().negate());
        case 1 -> joined(left, "AND", right, left.answer().and(right.answer()));
        default -> joined(left, "OR", right, left.answer().or(right.answer()));
      };
    }
    Formula left = word(random.nextInt(2));
    if (random.nextInt(8) == 0) {
      int bit = 44 + random.nextInt(5);
      Formula tested = random.nextBoolean() ? left : magnitude(left);
      return new Question("BIT " + bit + " " + tested.text(), model -> hasBit(tested, bit, model));
    }
    Formula right =
        random.nextInt(4) == 0 ? constant(Width.FULL, BigInteger.ZERO) : word(random.nextInt(2));
    String relation = variables.oneOf(List.of("<", "<=", "=", "NE", ">=", ">"));
    return new Question(
        left.text() + " " + relation + " " + right.text(),
        model ->
            holds(
                relation,
                left.value().apply(model).low().compareTo(right.value().apply(model).low())));
  }

  private static boolean hasBit(Formula formula, int bit, Model model) {
    BigInteger value = formula.value().apply(model).low();
    Model.require(value.signum() != 0);
    return value.abs().testBit(48 - bit) == value.signum() > 0;
  }

  private static Question joined(
      Question left, String word, Question right, Predicate<Model> answer) {
    return new Question("(" + left.text() + ") " + word + " (" + right.text() + ")", answer);
  }

  private static boolean holds(String relation, int order) {
    return relation.equals("NE")
        ? order != 0
        : relation.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private Formula operand() {
    if (!variables.registers().isEmpty() && random.nextBoolean()) {
      String register = variables.oneOf(variables.registers());
      return new Formula(
          register, register.equals("BB") ? Width.SHORT : Width.FULL, model -> model.get(register));
    }
    return switch (random.nextInt(9)) {
      case 0 -> constant(Width.SHORT, number(22));
      case 1 -> constant(Width.FULL, number(46));
      case 2 -> constant(Width.FULL, number(8));
      case 3 -> constant(Width.LONG, number(80));
      default -> content(variables.any());
    };
  }

  static Formula constant(Width width, BigInteger number) {
    String text = "(" + (number.signum() < 0 ? "-" : "") + width + " " + number.abs() + ")";
    return new Formula(text, width, model -> Numeral.of(number));
  }

  private static Numeral add(Numeral left, boolean adds, Numeral right) {
    return Numeral.of(
        adds ? left.value().add(right.value()) : left.value().subtract(right.value()));
  }

  private static Formula sum(Formula left, boolean adds, Formula right) {
    Width width = left.width().orWider(right.width());
    Function<Width, Function<Model, Numeral>> at =
        size ->
            model ->
                add(left.as(size, model).fitting(size), adds, right.as(size, model).fitting(size))
                    .fitting(size);
    boolean hasProduct =
        width == Width.FULL && (left.exact().isPresent() || right.exact().isPresent());
    return new Formula(
        "(" + left.text() + (adds ? " + " : " - ") + right.text() + ")",
        width,
        at.apply(width),
        hasProduct ? Optional.of(at.apply(Width.LONG)) : Optional.empty());
  }

  private static Formula product(Formula left, Formula right) {
    Function<Model, Numeral> exact =
        model ->
            Numeral.of(left.value().apply(model).low().multiply(right.value().apply(model).low()));
    boolean halves = left.width().orWider(right.width()) == Width.SHORT;
    return new Formula(
        "(" + left.text() + " * " + right.text() + ")",
        Width.FULL,
        exact.andThen(product -> product.as(Width.FULL)),
        halves ? Optional.empty() : Optional.of(exact));
  }

  private Formula quotient(Formula left, Formula right) {
    String operator = variables.oneOf(List.of("/", "MOD", "DMOD"));
    return new Formula(
        "(" + left.text() + " " + operator + " " + right.text() + ")",
        operator.equals("DMOD") ? Width.LONG : Width.FULL,
        model -> {
          Numeral dividend = left.as(Width.LONG, model);
          BigInteger divisor = right.value().apply(model).low();
          Model.require(dividend.high().abs().compareTo(divisor.abs()) < 0);
          BigInteger[] result = dividend.value().divideAndRemainder(divisor);
          return switch (operator) {
            case "/" -> Numeral.of(result[0]);
            case "MOD" -> Numeral.of(result[1]);
            default -> new Numeral(result[0], result[1]);
          };
        });
  }

  private static Formula negation(Formula operand) {
    Function<Numeral, Numeral> negate =
        value -> new Numeral(value.high().negate(), value.low().negate());
    return new Formula(
        "(-" + operand.text() + ")",
        operand.width(),
        operand.value().andThen(negate),
        operand.exact().map(exact -> exact.andThen(negate)));
  }

  private static Formula magnitude(Formula operand) {
    return new Formula(
        "ABS " + operand.text(),
        operand.width(),
        operand.value().andThen(value -> Numeral.of(value.low().abs())));
  }

  /** A macro whose body has statements before its result. */
  private static Formula throughMacro(Formula operand) {
    return new Formula("(VIA " + operand.text() + ")", Width.FULL, operand.value());
  }

  private Formula logic(Formula left, Formula right) {
    String operator = variables.oneOf(List.of("VEL", "AUT", "ET"));
    return new Formula(
        "(" + left.text() + " " + operator + " " + right.text() + ")",
        Width.FULL,
        model -> {
          BigInteger first = left.value().apply(model).low();
          BigInteger second = right.value().apply(model).low();
          return Numeral.of(
              switch (operator) {
                case "VEL" -> first.or(second);
                case "AUT" -> first.xor(second);
                default -> first.and(second);
              });
        });
  }

  /** In ones' complement, a shift multiplies or divides the magnitude. */
  private Formula shift(Formula operand, Formula variableCount) {
    boolean left = random.nextBoolean();
    Formula count =
        random.nextBoolean()
            ? variableCount
            : constant(Width.FULL, BigInteger.valueOf(random.nextInt(20)));
    return new Formula(
        "(" + operand.text() + (left ? " LEFT " : " RIGHT ") + count.text() + ")",
        Width.FULL,
        model -> {
          BigInteger value = operand.value().apply(model).low();
          BigInteger places = count.value().apply(model).low();
          Model.require(places.bitLength() < 6);
          BigInteger power = BigInteger.ONE.shiftLeft(places.intValue());
          return Numeral.of(left ? value.multiply(power) : value.divide(power)).fitting(Width.FULL);
        });
  }
}
