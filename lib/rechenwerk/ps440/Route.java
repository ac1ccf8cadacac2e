package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;

/**
 * An address as an instruction gets it: an address part, and the terms that modify it. This is
 * where it is decided which registers the way to an operand leaves alone (I 8.4, II 8).
 */
record Route(Operand addressPart, List<Address.Term> terms) {
  /** Offsets that a near name takes along without leaving its 16 bits, wherever it is placed. */
  private static final int LEAST_OFFSET = -16;

  private static final int LARGEST_OFFSET = 4095;

  /** A number that fits every address part, also that of a shift. */
  private static final int LARGEST_NUMBER = 127;

  static Route to(Address address) {
    List<Address.Term> terms = new ArrayList<>(address.terms());
    terms.removeIf(term -> term.factor() == 0 && !term.value().hasEffects());
    long rest = address.offset();
    Operand addressPart = Operand.of(0);
    if (address.base().isEmpty()) {
      if (rest >= 0 && rest <= LARGEST_NUMBER) {
        return new Route(Operand.of(rest), terms);
      }
    } else if (address.base().get() instanceof Address.Pooled pooled) {
      addressPart = new Operand.Pooled(pooled.data());
    } else {
      Address.Named named = (Address.Named) address.base().get();
      if (named.near() && rest >= LEAST_OFFSET && rest <= LARGEST_OFFSET) {
        return new Route(new Operand.Named(named.label(), rest), terms);
      }
      Address start = Address.of(named).plus(Math.max(rest, 0));
      terms.add(new Address.Term(1, new Value.Reference(start)));
      rest = Math.min(rest, 0);
    }
    if (rest != 0) {
      terms.add(new Address.Term(1, Value.Constant.of(Size.SHORT, rest)));
    }
    return new Route(addressPart, terms);
  }

  /** Whether the instruction needs no modification. */
  boolean isPlain() {
    return terms.isEmpty();
  }

  /** Whether modifiers that leave B as it is can do the work. */
  boolean keepsB() {
    if (terms.size() != 1) {
      return isPlain();
    }
    return terms.get(0).factor() == 1 && keepsB(terms.get(0).value());
  }

  /** Whether a term must first be worked out in the arithmetic unit. */
  boolean needsA() {
    return terms.stream().anyMatch(term -> needsA(term.value()));
  }

  /** Whether a term can be added or used as a modifier while B holds something else. */
  static boolean keepsB(Value term) {
    return isAtHand(term) && to(addressOf(term)).keepsB();
  }

  static boolean needsA(Value term) {
    return !isAtHand(term) || to(addressOf(term)).needsA();
  }

  /** Whether a value can be an instruction's operand at no cost to any register but B. */
  static boolean isDirect(Value value) {
    Value plain = Conversions.unwidened(value, Size.FULL);
    if (plain instanceof Value.Reference reference) {
      return reference.address().asPointer().isPresent() || !to(reference.address()).needsA();
    }
    return !needsA(plain);
  }

  static boolean isCell(Value value) {
    return value instanceof Value.Content content && content.place() instanceof Place.Cell;
  }

  /** The address of a value that is the content of a place. */
  static Address addressOf(Value value) {
    return value instanceof Value.Content content ? content.place().address() : Address.ZERO;
  }

  /** Whether a value lies ready in a literal, in core, in an index cell or in one register. */
  static boolean isAtHand(Value value) {
    if (value instanceof Value.Reference reference) {
      return reference.address().asPointer().isPresent();
    }
    if (!(value instanceof Value.Content content)) {
      return value instanceof Value.Constant;
    }
    Place place = content.place();
    if (place instanceof Place.Half half) {
      // The left half of a saved number would lack its first bit.
      return half.right() && half.word() instanceof Place.InRegister;
    }
    return place instanceof Place.Memory
        || place instanceof Place.Cell
        || place instanceof Place.InRegister && place.size() != Size.LONG;
  }
}
