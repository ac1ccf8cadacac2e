package rechenwerk.ps440;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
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
  /** The registers that can be loaded again, with B last since the others may cost it. */
  static final List<Register> RESTORABLE =
      List.of(Register.RA, Register.RQ, Register.RD, Register.RH, Register.BB);

  private final Generator generator;
  private final Code code;
  private Map<Register, Place.Memory> saved = new EnumMap<>(Register.class);
  private Set<Register> missed = EnumSet.noneOf(Register.class);
  private Set<Register> named = EnumSet.noneOf(Register.class);

  /**
   * What the outermost statement, or one in its macros, has had to save. They all start from this,
   * or else each level of macros would multiply the attempts.
   */
  private final Set<Register> toSave = EnumSet.noneOf(Register.class);

  private int depth;

  RegisterKeeper(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Generates a simple statement or a condition. */
  void during(Runnable generation) {
    Map<Register, Place.Memory> outerSaved = saved;
    Set<Register> outerMissed = missed;
    int start = code.size();
    depth++;
    generator.scratch.temporarily(() -> attempt(generation));
    while (!saved.keySet().containsAll(missed)) {
      toSave.addAll(missed);
      code.truncate(start);
      generator.scratch.temporarily(() -> attempt(generation));
    }
    if (--depth == 0) {
      toSave.clear();
    }
    saved = outerSaved;
    missed = outerMissed;
    code.changed().addAll(SideEffects.ALL);
  }

  /** Generates the statements of a macro within an expression, which see the same registers. */
  void within(Runnable generation) {
    reinstate(RESTORABLE.stream().filter(saved::containsKey).toList());
    Set<Register> lost = EnumSet.copyOf(code.changed());
    Set<Register> outerNamed = named;
    named = EnumSet.noneOf(Register.class);
    generation.run();
    lost.retainAll(named);
    missed.addAll(lost);
    outerNamed.addAll(named);
    named = outerNamed;
  }

  /** Makes registers hold the program's contents again, for code that reads them unasked. */
  void reinstate(List<Register> registers) {
    for (Register register : registers) {
      if (!saved.containsKey(register)) {
        read(register);
      } else if (code.changed().contains(register)) {
        Opcode load = register == Register.RA ? Opcode.BU : Loads.loadOf(register);
        generator.addressing.emitKeepingB(load, saved.get(register).address());
        code.changed().remove(register);
      }
    }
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
    named.add(register);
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

  private void attempt(Runnable generation) {
    saved = new EnumMap<>(Register.class);
    missed = EnumSet.noneOf(Register.class);
    code.changed().clear();
    for (Register register : toSave) {
      saved.put(register, generator.scratch.take(register.size()));
      named.add(register);
      save(register);
    }
    generation.run();
  }

  /** CU takes A as it is, even after an overflow. Y goes through B, which is saved before it. */
  private void save(Register register) {
    if (register == Register.RY) {
      code.emitOnRegister(Opcode.TCB, register.letters());
    }
    Opcode store =
        switch (register) {
          case RA -> Opcode.CU;
          case RQ, RD, RH -> Stores.storeOf(register);
          default -> Opcode.TBC;
        };
    generator.addressing.emitKeepingB(store, saved.get(register).address());
  }
}
