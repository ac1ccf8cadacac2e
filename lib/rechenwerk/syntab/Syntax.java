package rechenwerk.syntab;

import java.util.List;

/** An operand syntax in the notation of 3.4. */
sealed interface Syntax {
  /** A place at which an operand stands. Each is equal only to itself. */
  final class Use implements Syntax {
    private final Operand operand;

    Use(Operand operand) {
      this.operand = operand;
    }

    Operand operand() {
      return operand;
    }
  }

  /** One after the other. */
  record Sequence(List<Syntax> parts) implements Syntax {}

  /** In braces: one of them. */
  record Choice(List<Syntax> alternatives) implements Syntax {}

  /** In angle brackets: optional. */
  record Option(Syntax body) implements Syntax {}

  /** In round brackets: optional, and in any order. */
  record Free(List<Syntax> parts) implements Syntax {}

  /** In square brackets: once or more, with an activation each time. */
  record Repetition(Item bracket, Syntax body) implements Syntax {}
}
