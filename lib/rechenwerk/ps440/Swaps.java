package rechenwerk.ps440;

import rechenwerk.tr440.Opcode;

/** Generates swaps (I 6.2.7). Both addresses are those from before the swap (II 5.2). */
final class Swaps {
  private final Generator generator;
  private final Code code;

  Swaps(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  void swap(Place left, Place right) {
    if (left instanceof Place.InRegister && !(right instanceof Place.InRegister)) {
      swap(right, left);
    } else if (left.size() == Size.FULL && right instanceof Place.InRegister held) {
      withRegister(left, held.register());
    } else if (Stores.plainCell(left).isPresent() && Stores.plainCell(right).isPresent()) {
      code.emit(Opcode.TTX, Stores.plainCell(left).get(), Stores.plainCell(right).get());
    } else if (left.size() == Size.FULL
        && left instanceof Place.Memory
        && right instanceof Place.Memory) {
      words(left, right);
    } else {
      throughCopy(generator.addressing.frozen(left), generator.addressing.frozen(right));
    }
  }

  private void withRegister(Place other, Register register) {
    if (other instanceof Place.InRegister held) {
      exchange(held.register(), register);
    } else if (!(other instanceof Place.Memory) || Route.to(other.address()).needsA()) {
      throughCopy(generator.addressing.frozen(other), new Place.InRegister(register));
    } else {
      exchange(Register.RA, register);
      generator.addressing.emit(Opcode.BC, other.address());
      exchange(Register.RA, register);
    }
  }

  private void exchange(Register first, Register second) {
    if (first != second) {
      code.emit(Opcode.RT, Operand.of(first.letters() + second.letters()));
    }
  }

  /** The outer word is addressed twice, and so its address must hold still. */
  private void words(Place left, Place right) {
    if (!left.address().isStatic() && right.address().isStatic()) {
      words(right, left);
      return;
    }
    Place outer = left.address().isStatic() ? left : generator.addressing.frozen(left);
    Address inner = generator.addressing.withoutArithmetic(right.address());
    generator.loads.load(new Value.Content(outer));
    generator.addressing.emit(Opcode.BC, inner);
    generator.addressing.emit(Opcode.C, outer.address());
  }

  /** A register is assigned last, so that nothing disturbs it. */
  private void throughCopy(Place first, Place second) {
    Place.Memory copy = generator.scratch.take(first.size());
    move(first, copy);
    move(second, first);
    move(copy, second);
  }

  private void move(Place from, Place to) {
    if (to.size() == Size.SHORT && !(to instanceof Place.InRegister)) {
      generator.stores.throughB(to, new Value.Content(from));
    } else {
      generator.stores.assign(to, new Value.Content(from), false);
    }
  }
}
