package rechenwerk.ps440;

import java.util.Set;

/** What a name has been declared to be (I 2.6). */
sealed interface Symbol {
  /** An object of its own (selbständig): a variable, constant, index cell, label or procedure. */
  record Independent(Label label, Attributes head, boolean constant, boolean external)
      implements Symbol {}

  /**
   * An equivalence, or a standard name that works like one.
   *
   * @param weight how many syntax nodes it stands for
   * @param mentions the names of the independent objects in it
   */
  record Dependent(Place place, long weight, Set<String> mentions) implements Symbol {}

  /** A selector; the mask counts for the kind PART only. */
  record Selector(Kind kind, int index, long mask) implements Symbol {}

  /** The name of an instruction or a macro, which the parser has dealt with. */
  record Keyword() implements Symbol {}
}
