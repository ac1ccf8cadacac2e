package rechenwerk.tas;

import java.util.OptionalInt;

/** What a name stands for. */
sealed interface Symbol {
  /** A half word of a section. */
  record Address(Section section, int offset) implements Symbol, Expression.Term {}

  /**
   * Consecutive index cells.
   *
   * @param first the number of the first, unless the linker is to choose it
   */
  record IndexCells(Place place, int count, OptionalInt first) implements Symbol {}

  /** An entry of another module. */
  record External(Token module, Token name) implements Symbol {}
}
