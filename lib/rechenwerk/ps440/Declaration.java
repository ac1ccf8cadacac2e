package rechenwerk.ps440;

import java.util.Optional;
import java.util.OptionalInt;

/** A declaration of one name; the parser splits up lists of them (I 5.2). */
sealed interface Declaration extends Statement {
  Expression.Name name();

  @Override
  default Position position() {
    return name().position();
  }

  /** The attributes before the first name (Kopf). */
  record Head(boolean global, Optional<Dimension> dimension, Kind kind, boolean data) {
    Attributes attributesIn(Expansions expansions) {
      OptionalInt length =
          dimension.isPresent()
              ? OptionalInt.of(dimension.get().lengthIn(expansions))
              : OptionalInt.empty();
      return new Attributes(global, length, kind, data);
    }
  }

  /** {@code RECORD n}, or with an upper bound {@code [0:n]}. */
  record Dimension(WholeNumber number, boolean upperBound) {
    int lengthIn(Expansions expansions) {
      return number.valueIn(expansions) + (upperBound ? 1 : 0);
    }
  }

  /** A static preset. With {@code IS} the object is a constant, with {@code PRESET} it is not. */
  sealed interface Preset {
    boolean constant();
  }

  record ListPreset(boolean constant, ConstantList list) implements Preset {}

  record TasPreset(boolean constant, Statement.Insert insert) implements Preset {}

  record Entry(Expression.Name name) implements Declaration {}

  record Specification(Expression.Name name, Head head) implements Declaration {}

  record External(Expression.Name name, Head head, Expression.Name module) implements Declaration {}

  record Variable(Expression.Name name, Head head, Optional<Preset> preset) implements Declaration {
    boolean isConstant() {
      return preset.map(Preset::constant).orElse(false);
    }
  }

  record Procedure(Expression.Name name, Head head, Statement body) implements Declaration {}

  record Equivalence(Expression.Name name, Head head, Expression target) implements Declaration {}

  /** The mask is present in a part selector, which alone may lack the index. */
  record Selector(
      Expression.Name name,
      Head head,
      Optional<WholeNumber> index,
      Optional<Expression.Constant> mask)
      implements Declaration {}

  record Instruction(
      Expression.Name name, boolean global, Optional<Register> result, Statement.Insert operation)
      implements Declaration {}

  record MacroDefinition(Expression.Name name, boolean global, Macro macro)
      implements Declaration {}
}
