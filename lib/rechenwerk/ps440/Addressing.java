package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.ps440.Address.Term;
import rechenwerk.tr440.Opcode;

/**
 * Emits an instruction together with the modifiers that lead it to its operand (I 8.3).
 *
 * <p>A chain of modifiers adds terms up: M and MC pass their sum on to the next modifier, and the
 * last one, MF or MCF, to the instruction. What a chain cannot add is summed in B.
 */
final class Addressing {
  /** Up to this factor, naming a term several times is no longer than multiplying it. */
  private static final int LARGEST_REPETITION = 3;

  private final Generator generator;
  private final Code code;

  Addressing(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Emits an instruction whose last operand is this address. B may be lost on the way. */
  void emit(Opcode opcode, Address address, Operand... before) {
    Route route = Route.to(address);
    // An object that is simply named costs no register, even if it is DATA (II 8 a).
    if (address.isStatic() && route.keepsB()) {
      emitKeepingB(opcode, address, before);
      return;
    }
    modifyBy(route.terms());
    finish(opcode, before, route);
  }

  /** Adds the sum of some terms to the address part of the next instruction. */
  void modifyBy(List<Term> written) {
    List<Term> terms = withoutArithmetic(written);
    Optional<List<Value>> chain = chain(terms);
    if (chain.isEmpty()) {
      new SumInB(generator).emit(terms);
      code.emitOnRegister(Opcode.MCF, Register.BB.letters());
    } else {
      for (int index = 0; index < chain.get().size(); index++) {
        modify(chain.get().get(index), index + 1 == chain.get().size());
      }
    }
  }

  /** The same for an address whose route {@linkplain Route#keepsB() keeps B}. */
  void emitKeepingB(Opcode opcode, Address address, Operand... before) {
    Route route = Route.to(address);
    for (Term term : route.terms()) {
      Value value = generator.registers.substitute(term.value());
      onOperand(Route.isCell(value) ? Opcode.MFU : Opcode.MCFU, value, true);
    }
    finish(opcode, before, route);
  }

  /** Emits an instruction on a value that {@linkplain Route#isAtHand is at hand}. */
  void onOperand(Opcode opcode, Value value, boolean keepB) {
    if (value instanceof Value.Constant constant) {
      code.emit(opcode, new Operand.Pooled(Encodings.dataOf(constant)));
    } else if (value instanceof Value.Reference reference) {
      code.emit(opcode, Operand.of(reference.address().asPointer().orElseThrow()));
    } else {
      onPlace(opcode, ((Value.Content) value).place(), keepB);
    }
  }

  /** Emits an instruction on a place in core, an index cell, a register or half a register. */
  void onPlace(Opcode opcode, Place named, boolean keepB, Operand... before) {
    Place place = generator.registers.substitute(named);
    if (place instanceof Place.InRegister held) {
      code.emitOnRegister(opcode, generator.registers.read(held.register()).letters());
    } else if (place instanceof Place.Half half) {
      Register register = generator.registers.read(((Place.InRegister) half.word()).register());
      code.emitOnRegister(opcode, register.letters() + (half.right() ? "" : "L"));
    } else if (keepB) {
      emitKeepingB(opcode, place.address(), before);
    } else {
      emit(opcode, place.address(), before);
    }
  }

  /** Works out now all of an address that would cost A and Q later. */
  Address withoutArithmetic(Address address) {
    return address.withTerms(withoutArithmetic(address.terms()));
  }

  /** Works out now all of a place's address that would cost B later. */
  Place keepingB(Place place) {
    return Route.to(place.address()).keepsB() ? place : frozen(place);
  }

  /** A place whose address no longer depends on any variable of the program. */
  Place frozen(Place place) {
    return Route.to(place.address()).isPlain()
        ? place
        : frozen(place, generator.scratch.take(Size.SHORT));
  }

  Place frozen(Place place, Place.Memory pointer) {
    generator.stores.throughB(pointer, new Value.Reference(place.reference()));
    return place.at(Address.in(new Value.Content(pointer)));
  }

  private List<Term> withoutArithmetic(List<Term> terms) {
    List<Term> ready = new ArrayList<>();
    for (Term term : terms) {
      Value value = term.value();
      ready.add(
          new Term(
              term.factor(),
              Route.needsA(value)
                  ? generator.stores.spill(value)
                  : generator.registers.substitute(value)));
    }
    return ready;
  }

  /**
   * The terms as a chain, if they make one. A term that needs modifiers of its own, or the
   * instruction R, would take the sum so far for itself, and so it can only come first.
   */
  private static Optional<List<Value>> chain(List<Term> terms) {
    List<Value> chain = new ArrayList<>();
    int leaders = 0;
    for (Term term : terms) {
      if (term.factor() < 0 || term.factor() > LARGEST_REPETITION) {
        return Optional.empty();
      }
      for (int count = 0; count < term.factor(); count++) {
        boolean leader = mustLead(term.value());
        leaders += leader ? 1 : 0;
        chain.add(leader ? 0 : chain.size(), term.value());
      }
    }
    return leaders > 1 ? Optional.empty() : Optional.of(chain);
  }

  private static boolean mustLead(Value term) {
    return term instanceof Value.Content content
        && (content.place() instanceof Place.InRegister
            || content.place() instanceof Place.Half
            || !Route.to(content.place().address()).isPlain());
  }

  private void modify(Value term, boolean last) {
    if (Route.isCell(term)) {
      onOperand(last ? Opcode.MF : Opcode.M, term, false);
    } else {
      onOperand(last ? Opcode.MCF : Opcode.MC, term, false);
    }
  }

  private void finish(Opcode opcode, Operand[] before, Route route) {
    List<Operand> operands = new ArrayList<>(List.of(before));
    operands.add(route.addressPart());
    code.emit(opcode, operands);
  }
}
