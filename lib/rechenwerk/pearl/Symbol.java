package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;

/** What a declaration makes of a name. */
sealed interface Symbol {
  /** The name in the declaration. */
  Token name();

  Shape shape();

  Home home();

  /**
   * Where a name is declared.
   *
   * @param depth how many tasks and procedures are around the declaration
   * @param block the number of its inner block; 0 for a module, a task or a procedure itself
   */
  record Home(Level level, int depth, int block) {
    static final Home GLOBAL = new Home(Level.GLOBAL, 0, 0);
  }

  enum Level {
    MODULE,
    GLOBAL,
    LOCAL,
    PARAMETER
  }

  /** Data, a semaphore, a file, or something from the system part. */
  record Datum(Token name, Shape shape, Home home, List<Constant> preset) implements Symbol {
    /** The value of a constant name, unless it is a parameter or comes from another module. */
    Optional<Constant> knownValue() {
      return shape.constant() && !shape.isArray() ? preset.stream().findFirst() : Optional.empty();
    }
  }

  /** A statement label, or an array with the labels that it starts with. */
  record Label(Token name, Shape shape, Home home, List<Symbol> targets) implements Symbol {}

  record Format(Token name, Shape shape, Home home, List<FormatItem> items) implements Symbol {}

  /** A task or a procedure. One that is only specified has no code. */
  record Routine(
      Token name,
      Shape shape,
      Home home,
      Declaration.Traits traits,
      List<Shape> parameters,
      boolean hasCode)
      implements Symbol {}

  /** A name whose declaration is faulty or missing. */
  record Unknown(Token name, Home home) implements Symbol {
    @Override
    public Shape shape() {
      return Shape.of(Sort.UNKNOWN);
    }
  }

  default boolean is(Sort sort) {
    return shape().sort() == sort;
  }

  default boolean isGlobal() {
    return home().level() == Level.GLOBAL;
  }
}
