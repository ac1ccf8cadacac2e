package rechenwerk.ps440;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import rechenwerk.tr440.Opcode;

/**
 * Keeps the promise of I 8.4 (5): a register that a statement names has the content that it had
 * when the statement began.
 *
 * <p>The statement is generated in the hope that nothing gets in the way. If a register turns out
 * to be read after the code has changed it, the code is thrown away and generated again, this time
 * with that register saved at the start.
 */
final class RegisterKeeper {
  private final Generator generator;
  private final Code code;
  private Map<Register, Place.Memory> saved = new EnumMap<>(Register.class);
  private Set<Register> missed = EnumSet.noneOf(Register.class);

  RegisterKeeper(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Generates a simple statement or a condition. */
  void during(Runnable generation) {
    Map<Register, Place.Memory> outerSaved = saved;
    Set<Register> outerMissed = missed;
    int start = code.size();
    Set<Register> toSave = EnumSet.noneOf(Register.class);
    generator.scratch.temporarily(() -> attempt(toSave, generation));
    while (toSave.addAll(missed)) {
      code.truncate(start);
      generator.scratch.temporarily(() -> attempt(toSave, generation));
    }
    saved = outerSaved;
    missed = outerMissed;
    code.changed().addAll(SideEffects.ALL);
  }

  /** The place itself or, for a saved register, where its content now is. */
  Place substitute(Place place) {
    if (place instanceof Place.InRegister held && saved.containsKey(held.register())) {
      return saved.get(held.register());
    }
    if (place instanceof Place.Half half && substitute(half.word()) instanceof Place.Memory word) {
      return new Place.Memory(Size.SHORT, word.address().plus(half.right() ? 1 : 0));
    }
    return place;
  }

  Value substitute(Value value) {
    return value instanceof Value.Content content
        ? new Value.Content(substitute(content.place()))
        : value;
  }

  /** Notes that the next instruction reads a register for the program. */
  Register read(Register register) {
    if (code.changed().contains(register)) {
      missed.add(register);
    }
    return register;
  }

  /** Notes that the program itself has just given a register a new content. */
  void assigned(Register register) {
    for (Register part : register.parts()) {
      code.changed().remove(part);
      if (saved.containsKey(part)) {
        save(part);
      }
    }
  }

  private void attempt(Set<Register> toSave, Runnable generation) {
    saved = new EnumMap<>(Register.class);
    missed = EnumSet.noneOf(Register.class);
    code.changed().clear();
    for (Register register : toSave) {
      saved.put(register, generator.scratch.take(register.size()));
      save(register);
    }
    generation.run();
  }

  /** Y goes through B, which comes before it in the order of saving. */
  private void save(Register register) {
    if (register == Register.RY) {
      code.emitOnRegister(Opcode.TCB, register.letters());
    }
    Opcode store = register.size() == Size.SHORT ? Opcode.TBC : Stores.storeOf(register);
    generator.addressing.emitKeepingB(store, saved.get(register).address());
  }
}
