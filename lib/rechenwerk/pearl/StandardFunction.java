package rechenwerk.pearl;

import java.util.Arrays;
import java.util.Optional;

/** The standard procedures. 6-1.3 leaves their choice to each machine. */
enum StandardFunction {
  ABS,
  SQRT,
  SIN,
  COS,
  TAN,
  ATAN,
  EXP,
  LN,
  /** The time of day. */
  NOW;

  static Optional<StandardFunction> named(Token name) {
    return Arrays.stream(values()).filter(function -> name.is(function.name())).findFirst();
  }

  int parameters() {
    return this == NOW ? 0 : 1;
  }

  boolean takes(Type type) {
    return type.equals(Type.FLOAT)
        || this == ABS && (type.isNumber() || type.equals(Type.DURATION));
  }
}
