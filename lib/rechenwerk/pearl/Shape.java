package rechenwerk.pearl;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The attributes that the users of a name must agree on.
 *
 * @param type of data; otherwise unknown
 * @param bounds the upper bounds of an array, whose lower bounds are all 1
 * @param constant whether it has the attribute VAL, the reference level 0 of 2-1.1
 */
record Shape(Sort sort, Type type, List<Integer> bounds, boolean constant) {
  static Shape of(Sort sort) {
    return new Shape(sort, Type.UNKNOWN, List.of(), false);
  }

  boolean isArray() {
    return !bounds.isEmpty();
  }

  int elements() {
    return bounds.stream().reduce(1, (product, bound) -> product * bound);
  }

  /** The bounds and the data attribute, without VAL. */
  String layout() {
    return boundsText() + attribute();
  }

  @Override
  public String toString() {
    return boundsText() + (constant && sort == Sort.DATA ? "VAL " : "") + attribute();
  }

  private String boundsText() {
    return isArray()
        ? bounds.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ") "))
        : "";
  }

  private String attribute() {
    return sort == Sort.DATA ? type.toString() : sort.name();
  }
}
