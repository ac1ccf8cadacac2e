package rechenwerk.tas;

import java.util.List;
import java.util.Optional;

/**
 * A sum of a number and of terms that are known only after linking.
 *
 * @param minus whether it begins with a minus sign, which tells -0 from +0
 */
record Expression(Place place, boolean minus, long number, List<Summand> summands) {
  /** An address or the number of an index cell. */
  sealed interface Term permits Reference, Here, Symbol.Address {}

  /** A name, as a segment sees it. */
  record Reference(Token name, Scope scope) implements Term {
    Optional<Symbol> symbol() {
      return scope.find(name.text());
    }
  }

  /** The address of the unit itself, from which {@code 2R} counts. */
  record Here() implements Term {}

  /** A term with the sign 1 or -1. */
  record Summand(int sign, Term term) {}

  boolean isNumber() {
    return summands.isEmpty();
  }

  Rejection reject(String message) {
    return new Rejection(place, message);
  }
}
