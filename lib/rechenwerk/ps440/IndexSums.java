package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Sorts a value into the parts of an {@link Address}. The arithmetic is SHORT (I 8.2.3). */
final class IndexSums {
  private final Position position;
  private Address sum;
  private boolean linear = true;

  /** Starts from an address; faults are reported at the position. */
  IndexSums(Address start, Position position) {
    this.sum = start;
    this.position = position;
  }

  IndexSums add(Value value) {
    add(1, value);
    requireInRange(sum.offset());
    return this;
  }

  Address address() {
    return sum;
  }

  /** Whether all that was added is an index expression in the sense of I 8.1.8. */
  boolean isLinear() {
    return linear;
  }

  private void add(long factor, Value value) {
    requireInRange(factor);
    Value plain = Conversions.unwidened(value, Size.FULL);
    if (plain instanceof Value.Constant constant) {
      addConstant(factor, constant);
    } else if (plain instanceof Value.Reference reference && factor == 1 && sum.base().isEmpty()) {
      Address address = reference.address();
      List<Address.Term> terms = new ArrayList<>(sum.terms());
      terms.addAll(address.terms());
      sum = address.plus(sum.offset()).withTerms(terms);
    } else if (plain instanceof Value.Unary unary && unary.operator() == UnaryOperator.MINUS) {
      add(-factor, unary.operand());
    } else if (!(plain instanceof Value.Binary binary) || !addParts(factor, binary)) {
      linear &= plain instanceof Value.Content || plain instanceof Value.Reference;
      sum = sum.plus(new Address.Term(factor, Conversions.resize(plain, Size.SHORT)));
    }
  }

  private void addConstant(long factor, Value.Constant constant) {
    Value half = Conversions.resize(constant, Size.SHORT);
    // Only minus zero is no number.
    long number = constant.number().orElse(Value.numberOf(half).orElse(0));
    requireInRange(number);
    sum = sum.plus(factor * number);
  }

  private boolean addParts(long factor, Value.Binary binary) {
    if (binary.operator().isFixedSum()) {
      add(factor, Conversions.unwidened(binary.left(), Size.LONG));
      long sign = binary.operator() == BinaryOperator.ADD ? 1 : -1;
      add(sign * factor, Conversions.unwidened(binary.right(), Size.LONG));
      return true;
    }
    return binary.operator() == BinaryOperator.MULTIPLY
        && (addMultiple(factor, binary.left(), binary.right())
            || addMultiple(factor, binary.right(), binary.left()));
  }

  private boolean addMultiple(long factor, Value multiplier, Value value) {
    OptionalLong number = Value.numberOf(multiplier);
    if (number.isPresent()) {
      requireInRange(number.getAsLong());
      add(factor * number.getAsLong(), value);
    }
    return number.isPresent();
  }

  private void requireInRange(long number) {
    if (Math.abs(number) > Address.LARGEST) {
      throw new Rejection(position, number + " is too large for an address, which has 22 bits");
    }
  }
}
