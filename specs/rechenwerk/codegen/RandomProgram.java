package rechenwerk.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rechenwerk.codegen.Names.Datum;
import rechenwerk.codegen.Names.Procedure;
import rechenwerk.codegen.Sort.Kind;

/**
 * A PEARL program that ends, stays within 16 bits, and prints its data at the end of each block.
 * Every tenth has one statement that fails.
 */
final class RandomProgram {
  private static final String FRAME =
      """
      MODULE RANDOM; SYSTEM; ZD -> LP: ; PROBLEM;
      DECLARE LP VAL DEVICE GLOBAL, ZERO FIXED, PAIR(2) FIXED;
      %sMAIN: TASK
      %sEND;
      MODEND;
      """;
  private static final String SWITCH =
      """
      BEGIN; DECLARE M%d(3) LABEL INITIAL (X%1$d, Y%1$d, Z%1$d); GOTO M%1$d(%s);
      Y%1$d: %sX%1$d: %sZ%1$d: END;
      """;
  private static final List<String> MISHAPS =
      List.of(
          "PUT LP EDIT (1, 7/ZERO) (F(2));",
          "PAIR(ZERO) = 1;",
          "ZERO = PAIR(ZERO+3);",
          "ZERO = ZERO**(-1);",
          "PUT LP EDIT (1, -100) (F(3));",
          "ZERO = (ZERO+4) LBIT '101'B1;",
          "PUT LP EDIT (ZERO CHAR 'AB') (A(1));",
          "BEGIN; DECLARE FEW BIT(3); FEW = ZERO+8; END;");
  private static final Sort COUNTER = Sort.fixed(20);
  private static final int NUMBER_WIDTH = 6;

  private final Dice dice;
  private final List<Sort> sorts;
  private boolean failing;
  private int serial;

  private RandomProgram(int seed) {
    dice = new Dice(seed);
    failing = seed % 10 == 0;
    sorts =
        List.of(
            Sort.fixed(dice.between(3, 200)),
            Sort.fixed(dice.between(200, 9000)),
            Sort.fixed(RandomValues.LARGEST),
            Sort.bits(dice.between(1, 8)),
            Sort.bits(Math.min(dice.between(7, 20), Short.SIZE)),
            Sort.characters(dice.between(1, 7)));
  }

  static String of(int seed) {
    RandomProgram program = new RandomProgram(seed);
    Names names = new Names();
    String declarations = program.declarations(names, 4);
    String procedures =
        program.dice.several(
            program.dice.oneIn(6) ? 2 : 1, "", () -> program.procedure(names, true));
    String task =
        program.body(names.inner(), 2)
            + program.call(names).orElse("")
            + program.dump(names.data());
    return FRAME.formatted(declarations + procedures, task);
  }

  /** Declarations, perhaps a procedure, statements, and the output of the variables declared. */
  private String body(Names names, int depth) {
    List<Datum> outer = List.copyOf(names.data());
    String head = declaration(names);
    if (depth > 0 && dice.oneIn(5)) {
      head += procedure(names, false);
    }
    String statements = statements(names, depth, 1 + depth);
    if (failing && depth == 2) {
      failing = false;
      statements += dice.pick(MISHAPS) + "\n";
    }
    return head + statements + dump(names.data(datum -> !outer.contains(datum)));
  }

  private String declarations(Names names, int count) {
    return dice.several(count, "", () -> declaration(names));
  }

  private String declaration(Names names) {
    List<Integer> bounds =
        Stream.generate(() -> dice.between(1, 3))
            .limit(dice.oneIn(3) ? dice.between(1, 3) : 0)
            .toList();
    Datum datum = new Datum(fresh("V"), dice.pick(sorts), bounds, !dice.oneIn(8));
    RandomValues values = new RandomValues(dice, names);
    String preset =
        dice.several(dice.between(1, datum.elements()), ", ", () -> values.constant(datum.sort()));
    names.add(datum);
    if (datum.variable() && dice.oneIn(5)) {
      return "DECLARE %s;\n".formatted(datum.declaration());
    }
    String keyword = datum.variable() ? "INITIAL" : "IDENTICAL";
    return "DECLARE %s %s (%s);\n".formatted(datum.declaration(), keyword, preset);
  }

  /** One of a module may call itself, as often as its first parameter says. */
  private String procedure(Names outer, boolean ofModule) {
    boolean recursive = ofModule && dice.oneIn(3);
    List<Datum> parameters = new ArrayList<>();
    parameters.add(new Datum(fresh("N"), Sort.fixed(2), List.of(), false));
    for (int count = dice.between(0, 2); count > 0; count--) {
      Datum like = dice.pick(outer.data());
      List<Integer> bounds = dice.oneIn(3) ? List.of() : like.bounds();
      parameters.add(new Datum(fresh("A"), like.sort(), bounds, dice.oneIn(2)));
    }
    Optional<Sort> result = Optional.of(dice.pick(sorts)).filter(sort -> dice.oneIn(2));
    Procedure procedure = new Procedure(fresh("P"), parameters, result);
    Names names = outer.inner();
    parameters.forEach(names::add);
    String text = heading(procedure, recursive) + body(names, ofModule ? 1 : 0);
    if (recursive) {
      text += recursion(procedure, names);
    }
    if (result.isPresent()) {
      text += "RETURN (%s);\n".formatted(new RandomValues(dice, names).of(result.get(), 1));
    }
    outer.procedures().add(procedure);
    return text + "END;\n";
  }

  private static String heading(Procedure procedure, boolean recursive) {
    List<Datum> parameters = procedure.parameters();
    return "%s: PROCEDURE %s%s%s\nDECLARE %s;\n"
        .formatted(
            procedure.name(),
            RandomValues.bracketed(parameters.stream().map(Datum::name).toList()),
            procedure.result().map(sort -> " RETURNS (" + sort + ")").orElse(""),
            recursive ? " REENTRANT" : "",
            parameters.stream().map(Datum::declaration).collect(Collectors.joining(", ")));
  }

  /** The variables are printed afterwards, to show that each call had its own. */
  private String recursion(Procedure self, Names names) {
    String depth = self.parameters().get(0).name();
    Optional<List<String>> arguments =
        new RandomValues(dice, names).arguments(self.parameters(), 0);
    if (arguments.isEmpty()) {
      return "";
    }
    arguments.get().set(0, "ABS(" + depth + ")-1");
    String call = use(self, self.name() + RandomValues.bracketed(arguments.get()));
    List<Datum> newest = names.data().subList(names.data().size() - 2, names.data().size());
    return "IF %s NE 0 THEN %sFI;\n%s".formatted(depth, call, dump(newest));
  }

  private String use(Procedure procedure, String call) {
    return procedure.result().map(sort -> put(call, field(sort))).orElse("CALL " + call + ";\n");
  }

  private String statements(Names names, int depth, int count) {
    return dice.several(count, "", () -> statement(names, depth));
  }

  private String statement(Names names, int depth) {
    RandomValues values = new RandomValues(dice, names);
    Sort sort = dice.pick(sorts);
    Supplier<String> print = () -> put(values.of(sort, 2), field(sort));
    Supplier<String> inner = () -> statement(names, depth - 1);
    return switch (dice.between(0, depth == 0 ? 5 : 12)) {
      case 0, 1, 2, 3 -> assignment(names, values).orElseGet(print);
      case 4 -> print.get();
      case 5, 6 -> call(names).orElseGet(print);
      case 7, 8 ->
          "IF %s THEN\n%sELSE\n%sFI;\n"
              .formatted(values.of(Sort.bits(1), 2), inner.get(), inner.get());
      case 9, 10 -> loop(names.inner(), depth - 1);
      case 11 -> "TO 2 REPEAT BEGIN;\n" + body(names.inner(), depth - 1) + "END; END;\n";
      default -> SWITCH.formatted(++serial, values.upTo(3, 1), inner.get(), inner.get());
    };
  }

  private Optional<String> call(Names names) {
    RandomValues values = new RandomValues(dice, names);
    return dice.pickAny(names.procedures())
        .flatMap(callee -> values.call(callee, 1).map(call -> use(callee, call)));
  }

  private Optional<String> assignment(Names names, RandomValues values) {
    return dice.pickAny(names.data(Datum::variable))
        .map(
            target ->
                "%s = %s;\n"
                    .formatted(values.element(target, 1), values.of(source(target.sort()), 2)));
  }

  /** Often another sort, whose values all convert to this one. */
  private Sort source(Sort target) {
    int size = target.size();
    if (!dice.oneIn(3)) {
      return target;
    }
    return switch (target.kind()) {
      case FIXED -> Sort.bits(dice.between(1, Integer.SIZE - Integer.numberOfLeadingZeros(size)));
      case CHAR -> Sort.characters(dice.between(1, 2 * size));
      case BIT ->
          dice.oneIn(2)
              ? Sort.bits(dice.between(1, Short.SIZE))
              : Sort.fixed(Math.min((1 << size) - 1, RandomValues.LARGEST));
    };
  }

  private String loop(Names names, int depth) {
    RandomValues values = new RandomValues(dice, names);
    String sign = dice.word("+ -");
    String range =
        "FROM %s BY %s%s TO %2$s%s"
            .formatted(values.of(Sort.fixed(2), 0), sign, values.upTo(3, 0), values.upTo(4, 0));
    Datum counter = new Datum(fresh("I"), COUNTER, List.of(), false);
    names.add(counter);
    return "BEGIN; DECLARE %s FIXED; FOR %1$s %s REPEAT\n%sEND;\n%sEND;\n"
        .formatted(counter.name(), range, statement(names, depth), dump(List.of(counter)));
  }

  private String dump(List<Datum> data) {
    return put(
        data.stream().map(Datum::name).collect(Collectors.joining(", ")),
        data.stream().map(this::fields).collect(Collectors.joining(", ")));
  }

  private String fields(Datum datum) {
    String field = field(datum.sort());
    String element = dice.oneIn(3) ? "(" + field + ", X)" : field;
    return datum.elements() == 1 ? field : "(" + datum.elements() + ")" + element;
  }

  private String field(Sort sort) {
    if (sort.kind() == Kind.FIXED) {
      int decimals = dice.oneIn(6) ? dice.between(1, 2) : 0;
      int width = NUMBER_WIDTH + dice.between(0, 1);
      return decimals == 0 ? "F(" + width + ")" : "F(%d,%d)".formatted(width + 3, decimals);
    }
    int width = dice.oneIn(10) ? dice.between(1, sort.size()) : sort.size() + dice.between(0, 2);
    return (sort.kind() == Kind.BIT ? "B1(" : "A(") + width + ")";
  }

  private String put(String data, String formats) {
    return "PUT LP EDIT (%s) (%s, %s);\n".formatted(data, formats, dice.word("SKIP SKIP (2)X"));
  }

  private String fresh(String prefix) {
    return prefix + ++serial;
  }
}
