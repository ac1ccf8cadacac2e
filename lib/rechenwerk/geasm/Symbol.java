package rechenwerk.geasm;

import java.util.OptionalLong;
import rechenwerk.core.Location;

/**
 * A name with a value, a type and a function (2.2.5, 3.2.3).
 *
 * @param value empty if it depends on a name that has none yet
 */
record Symbol(String name, OptionalLong value, Type type, Head head, Location origin) {
  /** A label, or a name for a number. */
  static Symbol plain(String name, OptionalLong value, Location origin) {
    return new Symbol(name, value, Type.PLAIN, StandardHead.EXPR, origin);
  }

  boolean meansTheSameAs(Symbol other) {
    return value.equals(other.value)
        && type.name().equals(other.type.name())
        && head.code().equals(other.head.code());
  }
}
