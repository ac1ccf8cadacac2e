package rechenwerk.pearl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The scratch variables of one task or procedure. They are taken and freed like a stack. */
final class Temporaries {
  private static final Symbol.Home HOME = new Symbol.Home(Symbol.Level.LOCAL, 0, 0);

  private final Pool pool;
  private final Code declarations;
  private final Map<Type, Deque<Symbol>> free = new HashMap<>();
  private final Deque<Symbol> taken = new ArrayDeque<>();

  Temporaries(Pool pool, Code declarations) {
    this.pool = pool;
    this.declarations = declarations;
  }

  Value.Place take(Type type) {
    Deque<Symbol> spare = free.computeIfAbsent(type, key -> new ArrayDeque<>());
    taken.push(spare.isEmpty() ? declare(type) : spare.pop());
    return Value.Place.of(taken.element());
  }

  /** Runs a piece of generation, and then frees what that has taken. */
  void within(Runnable generation) {
    int kept = taken.size();
    generation.run();
    while (taken.size() > kept) {
      Symbol temporary = taken.pop();
      free.get(temporary.shape().type()).push(temporary);
    }
  }

  private Symbol declare(Type type) {
    Token name = new Token(Token.Kind.NAME, pool.fresh("T"), declarations.origin(), 0);
    Symbol temporary =
        new Symbol.Datum(name, new Shape(Sort.DATA, type, List.of(), false), HOME, List.of());
    declarations.emit("SPACE", Spelling.reference(temporary, 0));
    return temporary;
  }
}
