package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import rechenwerk.ps440.Address.Term;
import rechenwerk.tr440.Opcode;

/**
 * Adds up multiples of half words in B, which is the only register that an index may cost (I 8.4).
 * Only index cells can be multiplied there, by HBPX. For all else B is doubled once per binary
 * digit of the factors, as in Horner's scheme.
 */
final class SumInB {
  private static final int LARGEST_HBPX_FACTOR = 15;

  private final Generator generator;
  private boolean started;

  SumInB(Generator generator) {
    this.generator = generator;
  }

  /** No term may need A. */
  void emit(List<Term> terms) {
    List<Term> doubled = new ArrayList<>();
    List<Term> multiplied = new ArrayList<>();
    long digits = 0;
    for (Term written : terms) {
      Term term = new Term(written.factor(), reachable(written.value()));
      if (Route.isCell(term.value()) && Math.abs(term.factor()) <= LARGEST_HBPX_FACTOR) {
        multiplied.add(term);
      } else {
        doubled.add(term);
        digits |= Math.abs(term.factor());
      }
    }
    for (long digit = Long.highestOneBit(digits); digit > 0; digit >>= 1) {
      addDigit(doubled, digit);
    }
    for (Term term : multiplied) {
      add(term.factor(), term.value());
    }
  }

  /** Adds a half word to B or subtracts it, or a multiple of an index cell. */
  static void addToB(Generator generator, long factor, Value value) {
    OptionalLong number = Value.numberOf(value);
    if (number.isPresent() && Loads.fitsAddressPart(number.getAsLong())) {
      long amount = factor * number.getAsLong();
      generator.code.emit(amount < 0 ? Opcode.VBA : Opcode.HBA, Operand.of(Math.abs(amount)));
    } else if (Route.isCell(value)) {
      generator.addressing.emitKeepingB(Opcode.HBPX, Route.addressOf(value), Operand.of(factor));
    } else {
      generator.addressing.onOperand(factor < 0 ? Opcode.VBC : Opcode.HBC, value, true);
    }
  }

  private Value reachable(Value value) {
    if (Route.keepsB(value)) {
      return value;
    }
    Place.Memory copy = generator.scratch.take(Size.SHORT);
    generator.stores.throughB(copy, value);
    return new Value.Content(copy);
  }

  private void addDigit(List<Term> terms, long digit) {
    if (started) {
      generator.code.emitOnRegister(Opcode.HBC, Register.BB.letters());
    }
    for (Term term : terms) {
      if ((Math.abs(term.factor()) & digit) != 0) {
        add(Long.signum(term.factor()), term.value());
      }
    }
  }

  private void add(long factor, Value value) {
    long rest = factor;
    if (!started) {
      started = true;
      generator.loads.intoB(factor > 0 ? value : Value.Constant.of(Size.SHORT, 0));
      rest -= factor > 0 ? 1 : 0;
    }
    if (rest != 0) {
      addToB(generator, rest, value);
    }
  }
}
