package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A core or index address as the sum of a base, a number and multiples of values (I 8.1.8). All
 * indexing, selection and dereferencing comes down to this form.
 */
record Address(Optional<Base> base, long offset, List<Term> terms) {
  /** Addresses have 22 bits, so this is also the largest count of half words. */
  static final int LARGEST = (1 << 22) - 1;

  static final Address ZERO = new Address(Optional.empty(), 0, List.of());

  /** What the linker places. */
  sealed interface Base {}

  /**
   * A named object.
   *
   * @param near whether the name may stand in an instruction's address part
   */
  record Named(Label label, boolean near) implements Base {}

  /** A constant list without a name. */
  record Pooled(List<Datum> data) implements Base {}

  /** A multiple of a SHORT value. */
  record Term(long factor, Value value) {}

  static Address of(Base base) {
    return new Address(Optional.of(base), 0, List.of());
  }

  /** The address that a SHORT value holds. */
  static Address in(Value value) {
    return ZERO.plus(new Term(1, value));
  }

  boolean isStatic() {
    return terms.isEmpty();
  }

  /** This address as a constant, if it is a name and a number. */
  Optional<Datum.Pointer> asPointer() {
    return isStatic() && base.isPresent() && base.get() instanceof Named named
        ? Optional.of(new Datum.Pointer(named.label(), offset))
        : Optional.empty();
  }

  Address plus(long number) {
    return new Address(base, offset + number, terms);
  }

  Address plus(Term term) {
    List<Term> more = new ArrayList<>(terms);
    more.add(term);
    return withTerms(more);
  }

  Address withTerms(List<Term> others) {
    return new Address(base, offset, List.copyOf(others));
  }

  /** The same number, for a use in which its name may not stand in an address part. */
  Address distant() {
    if (base.isPresent() && base.get() instanceof Named named) {
      return new Address(Optional.of(new Named(named.label(), false)), offset, terms);
    }
    return this;
  }

  boolean hasEffects() {
    return terms.stream().anyMatch(term -> term.value().hasEffects());
  }
}
