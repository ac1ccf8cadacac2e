package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rechenwerk.ps440.Model.Numeral;
import rechenwerk.ps440.Model.Width;
import rechenwerk.ps440.RandomExpressions.Formula;
import rechenwerk.ps440.RandomExpressions.Question;
import rechenwerk.ps440.RandomVariables.Array;
import rechenwerk.ps440.RandomVariables.Variable;

/** Makes random statements, each as its text and its effect in the model. */
final class RandomStatements {
  record Step(String text, Consumer<Model> effect) {}

  static final List<String> REGISTERS = List.of("RA", "RQ", "RD", "RH", "BB");

  private final Random random;
  private final RandomVariables variables;
  private final RandomExpressions expressions;

  RandomStatements(Random random) {
    this.random = random;
    this.variables = new RandomVariables(random);
    this.expressions = new RandomExpressions(random, variables);
  }

  Step statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 10)) {
      case 0, 1, 2 -> simple();
      case 3 -> withRegisters();
      case 4 -> smallNumber();
      case 5, 6 -> conditional(expressions.question(2), depth - 1);
      case 7 -> selection(depth - 1);
      default -> loop(depth - 1);
    };
  }

  /** Gives a cell a first value. */
  Step preset(Array array, int offset) {
    int bits = List.of(22, 46, 80).get(array.width().ordinal());
    BigInteger number =
        RandomVariables.ARRAYS.indexOf(array) < RandomVariables.SMALL_ARRAYS
            ? BigInteger.valueOf(random.nextInt(4) - 1)
            : expressions.number(bits);
    return setting(
        array.cell(offset), array.width(), array == RandomVariables.PACKED ? number.abs() : number);
  }

  private static Step setting(String cell, Width width, BigInteger number) {
    return new Step(
        cell + " := " + RandomExpressions.constant(width, number).text(),
        model -> model.cells().put(cell, Numeral.of(number)));
  }

  /** Keeps the supply of good indices up. */
  private Step smallNumber() {
    Array array = RandomVariables.ARRAYS.get(random.nextInt(RandomVariables.SMALL_ARRAYS));
    return preset(array, array.stride() * random.nextInt(RandomVariables.ELEMENTS));
  }

  private Step simple() {
    if (random.nextInt(6) > 0) {
      Formula assignment = expressions.assignment(random.nextInt(4));
      return new Step(assignment.text(), model -> assignment.value().apply(model));
    }
    Array array = RandomVariables.ARRAYS.get(random.nextInt(RandomVariables.ARRAYS.size() - 1));
    Variable left = variables.in(array, 2);
    Variable right = variables.in(array, 2);
    return new Step(
        left.text() + " :=: " + right.text(),
        model -> {
          String first = left.cell().apply(model);
          String second = right.cell().apply(model);
          Numeral old = model.get(first);
          model.set(first, model.get(second));
          model.set(second, old);
        });
  }

  /** Loads all registers, and uses them in the next statement or condition (I 8.4). */
  private Step withRegisters() {
    List<Step> steps = new ArrayList<>();
    for (String register : REGISTERS) {
      BigInteger number = random.nextBoolean() ? expressions.number(2) : expressions.number(20);
      steps.add(setting(register, register.equals("BB") ? Width.SHORT : Width.FULL, number));
    }
    variables.allowRegisters(REGISTERS);
    Step user = simple();
    Question question = expressions.question(2);
    variables.allowRegisters(List.of());
    steps.add(random.nextInt(3) > 0 ? user : conditional(question, 0));
    return block(steps);
  }

  private static Step block(List<Step> steps) {
    return new Step(
        steps.stream().map(Step::text).collect(Collectors.joining(";\n", "BEGIN ", " END")),
        model -> steps.forEach(step -> step.effect().accept(model)));
  }

  private Step conditional(Question question, int depth) {
    Step yes = statement(depth);
    Step no = random.nextBoolean() ? statement(depth) : block(List.of());
    Question second = expressions.question(0);
    Step other = statement(depth);
    boolean chained = random.nextInt(3) == 0;
    return new Step(
        "IF "
            + question.text()
            + " THEN\n"
            + yes.text()
            + (chained ? "\nELSF " + second.text() + " THEN " + other.text() : "")
            + "\nELSE "
            + no.text()
            + " FI",
        model -> {
          Step chosen = yes;
          if (!question.answer().test(model)) {
            chosen = chained && second.answer().test(model) ? other : no;
          }
          chosen.effect().accept(model);
        });
  }

  private Step selection(int depth) {
    Formula selector = expressions.word(random.nextInt(2));
    List<Step> cases = List.of(statement(depth), statement(depth), statement(depth));
    return new Step(
        "CASE "
            + selector.text()
            + " FROM\n"
            + cases.stream().map(Step::text).collect(Collectors.joining(",\n"))
            + " ESAC",
        model -> {
          int index = selector.as(Width.SHORT, model).low().intValue();
          Model.require(index >= 0 && index < cases.size());
          cases.get(index).effect().accept(model);
        });
  }

  /** A loop with every part; its meaning is the macro of I 5.4.4. */
  private Step loop(int depth) {
    Variable counter = variables.in(RandomVariables.ARRAYS.get(3 + random.nextInt(5)), 1);
    Width width = counter.array().width();
    Formula from = smallFormula();
    Formula by = smallFormula();
    Formula to = smallFormula();
    Optional<Question> guard = perhapsQuestion();
    Optional<Question> exit = perhapsQuestion();
    Step body = block(List.of(statement(depth)));
    Step rest = block(List.of(statement(0)));
    String count =
        String.join(
            " ", "FOR", counter.text(), "FROM", from.text(), "BY", by.text(), "TO", to.text());
    return new Step(
        count
            + guard.map(question -> " WHILE " + question.text()).orElse("")
            + " DO\n"
            + body.text()
            + exit.map(question -> " UNTIL " + question.text() + " CONTINUE " + rest.text())
                .orElse(""),
        model -> {
          BigInteger step = by.as(width, model).fitting(Width.SHORT).low();
          BigInteger limit = to.as(width, model).fitting(Width.SHORT).low();
          counter.write(model, from.as(width, model));
          while (counter.read(model).fitting(width).low().subtract(limit).multiply(step).signum()
                  <= 0
              && guard.map(question -> question.answer().test(model)).orElse(true)) {
            model.step();
            body.effect().accept(model);
            if (exit.map(question -> question.answer().test(model)).orElse(false)) {
              break;
            }
            exit.ifPresent(present -> rest.effect().accept(model));
            counter.write(model, Numeral.of(counter.read(model).low().add(step)).fitting(width));
          }
        });
  }

  private Optional<Question> perhapsQuestion() {
    return random.nextInt(3) == 0 ? Optional.of(expressions.question(1)) : Optional.empty();
  }

  private Formula smallFormula() {
    Array array = RandomVariables.ARRAYS.get(random.nextInt(RandomVariables.SMALL_ARRAYS));
    return random.nextBoolean()
        ? RandomExpressions.constant(Width.FULL, expressions.number(3))
        : RandomExpressions.content(variables.in(array, 1));
  }
}
