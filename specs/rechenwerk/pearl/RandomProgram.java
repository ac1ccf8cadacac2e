package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import rechenwerk.pearl.Model.Datum;
import rechenwerk.pearl.Model.Kind;
import rechenwerk.pearl.RandomExpressions.Target;
import rechenwerk.pearl.RandomExpressions.Term;

/** A random program, and what the model says that it prints. */
final class RandomProgram {
  private static final int STATEMENTS = 12;
  private static final int DEPTH = 3;
  private static final String SIGNAL = "SIGNAL";
  private static final String PROCEDURES =
      """
      WRAP: PROC (N, LAST) RETURNS (FIXED) DCL (N, LAST) VAL FIXED, R FIXED;
        R = ABS(N - N / LAST * LAST) + 1; RETURN (R);
      END;
      SWAP: PROC (A, B, C) DCL (A, B) FIXED, C VAL FIXED; A = B; B = C; END;
      """;

  private final Random random;
  private final Map<String, Datum> memory = new HashMap<>();
  private final RandomExpressions expressions;
  private final StringBuilder source = new StringBuilder();
  private final List<String> printed = new ArrayList<>();
  private int names;

  private record Piece(String text, Runnable effect) {}

  RandomProgram(long seed) {
    random = new Random(seed);
    expressions = new RandomExpressions(random, memory);
    declare();
    for (int count = 0; count < STATEMENTS; count++) {
      guarded(statement(DEPTH), count);
    }
    source.append("PUT LP EDIT (M) ((6)(F(9), SKIP));");
    for (int column = 1; column <= 2; column++) {
      for (int row = 1; row <= 3; row++) {
        printed.add("" + memory.get("M(" + row + "," + column + ")").whole());
      }
    }
  }

  String source() {
    return source.toString();
  }

  List<String> printed() {
    return printed;
  }

  private void declare() {
    for (Kind kind : Kind.values()) {
      for (int number = 1; number <= 2; number++) {
        Term value = expressions.constant(kind);
        String name = RandomExpressions.variable(kind, number);
        source.append("DCL " + name + " " + kind.attribute() + " INIT (" + value.text() + ");\n");
        memory.put(name, value.get());
      }
    }
    source.append("DCL M(3,2) FIXED INIT (1, 2, 3, 4, 5, 6);\n" + PROCEDURES);
    for (int index = 0; index < 6; index++) {
      memory.put("M(" + (index % 3 + 1) + "," + (index / 3 + 1) + ")", Datum.of(index + 1));
    }
  }

  /** A signal ends only its own statement. */
  private void guarded(Piece piece, int number) {
    source.append("ON OVER GOTO S#; ON ERR GOTO S#;\n".replace("#", "" + number));
    source.append(piece.text());
    source.append(
        "\nGOTO N#; S#: PUT LP EDIT ('SIGNAL') (A(6), SKIP); N#: ;\n".replace("#", "" + number));
    try {
      piece.effect().run();
    } catch (Model.Signal signal) {
      printed.add(SIGNAL);
    }
  }

  private Piece statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0, 1 -> assignment();
      case 2 -> conversion();
      case 3 -> swap();
      case 4 -> choice(depth - 1);
      case 5 -> loop(depth - 1);
      case 6 -> procedure(depth - 1);
      default -> sequence(statement(depth - 1), statement(depth - 1));
    };
  }

  private Piece assignment() {
    Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
    Target target = expressions.target(kind, 2);
    Term value = expressions.of(kind, DEPTH);
    return sequence(assigned(target, value.text(), value::get), shown(kind, target));
  }

  private Piece conversion() {
    Target target = expressions.target(Kind.FIXED, 2);
    boolean bits = random.nextBoolean();
    Term value = expressions.of(bits ? Kind.BITS : Kind.FLOAT, DEPTH);
    Supplier<Datum> converted =
        () -> bits ? Model.signed(value.get().text()) : Model.fixed(value.get().number());
    return sequence(assigned(target, value.text(), converted), shown(Kind.FIXED, target));
  }

  private Piece assigned(Target target, String text, Supplier<Datum> value) {
    return new Piece(
        target.text() + " = " + text + ";\n", () -> memory.put(target.key().get(), value.get()));
  }

  /** Prints a variable in a way that does not depend on the rounding of any format. */
  private Piece shown(Kind kind, Target target) {
    String name = target.text();
    String text =
        switch (kind) {
          case FIXED -> "CALL SHOW(" + name + ");";
          case FLOAT -> "BEGIN; DCL W FIXED; W = " + name + " * 16.; CALL SHOW(W); END;";
          case DURATION -> "PUT LP EDIT (0:0:0 + " + name + ") (T(8), SKIP);";
          case CLOCK -> "PUT LP EDIT (" + name + ") (T(8), SKIP);";
          case TRUTH, BITS -> "PUT LP EDIT (" + name + ") (B1(6), SKIP);";
          case TEXT -> "PUT LP EDIT (" + name + ") (A(3), SKIP);";
        };
    return new Piece(text + "\n", () -> printed.add(spelled(kind, memory.get(target.key().get()))));
  }

  private static String spelled(Kind kind, Datum value) {
    int seconds = Model.clock(value.number()).whole() / 10;
    return switch (kind) {
      case FIXED -> "" + value.whole();
      case FLOAT -> "" + Model.fixed(value.number() * 16).whole();
      case DURATION, CLOCK ->
          String.format(
              Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      default -> value.text().strip();
    };
  }

  private Piece swap() {
    Target first = expressions.target(Kind.FIXED, 2);
    Target second = expressions.target(Kind.FIXED, 2);
    Term third = expressions.of(Kind.FIXED, 2);
    return new Piece(
        "CALL SWAP(" + first.text() + ", " + second.text() + ", " + third.text() + ");\n",
        () -> {
          String one = first.key().get();
          String two = second.key().get();
          Datum value = third.get();
          memory.put(one, memory.get(two));
          memory.put(two, value);
        });
  }

  private Piece choice(int depth) {
    Term condition = expressions.of(Kind.TRUTH, DEPTH);
    Piece then = statement(depth);
    Piece otherwise = statement(depth);
    return new Piece(
        "IF " + condition.text() + " THEN\n" + then.text() + "ELSE\n" + otherwise.text() + "FI;\n",
        () -> (condition.get().isTrue() ? then : otherwise).effect().run());
  }

  private Piece loop(int depth) {
    String counter = "I" + ++names;
    Term start = expressions.position(4, 1);
    Term size = expressions.position(2, 1);
    Term limit = expressions.position(4, 1);
    int sign = random.nextBoolean() ? 1 : -1;
    Piece body = statement(depth);
    String head =
        "FOR # FROM WRAP(%s, 4) BY %d * WRAP(%s, 2) TO WRAP(%s, 4) REPEAT CALL SHOW(#);\n"
            .replace("#", counter);
    return new Piece(
        "BEGIN; DCL "
            + counter
            + " FIXED;\n"
            + String.format(Locale.ROOT, head, start.text(), sign, size.text(), limit.text())
            + body.text()
            + "END; END;\n",
        () -> {
          int step = sign * wrapped(size, 2);
          int last = wrapped(limit, 4);
          for (int count = wrapped(start, 4); sign * count <= sign * last; count += step) {
            printed.add("" + count);
            body.effect().run();
          }
        });
  }

  private static int wrapped(Term term, int last) {
    return Math.abs(term.get().whole() % last) + 1;
  }

  private Piece procedure(int depth) {
    String name = "P" + ++names;
    Piece body = statement(depth);
    String calls = ("CALL " + name + "; ").repeat(2);
    return new Piece(
        "BEGIN; " + name + ": PROC\n" + body.text() + "END; " + calls + "END;\n",
        sequence(body, body).effect());
  }

  private static Piece sequence(Piece first, Piece second) {
    return new Piece(
        first.text() + second.text(),
        () -> {
          first.effect().run();
          second.effect().run();
        });
  }
}
