package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/** A constant list as written (I 3.1.31). */
sealed interface ConstantList {
  Position position();

  /** An explicit constant. The grammar has no sign, but nothing else could a minus mean here. */
  record Single(Position position, boolean negative, Expression.Constant constant)
      implements ConstantList {}

  /** An address constant, with or without REF; or a macro's parameter for a constant. */
  record Reference(Position position, Expression target) implements ConstantList {}

  record Group(
      Position position,
      Optional<Size> size,
      Optional<WholeNumber> repetitions,
      List<ConstantList> members)
      implements ConstantList {}
}
