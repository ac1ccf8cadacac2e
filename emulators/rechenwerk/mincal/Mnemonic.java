package rechenwerk.mincal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The name of an instruction, such as LD, A and D for {@code LDAD}. */
record Mnemonic(Operation operation, Addressing addressing, Type type) {
  private static final Map<String, Mnemonic> ALL = all();

  static Optional<Mnemonic> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  Form form() {
    return operation.form;
  }

  @Override
  public String toString() {
    return operation + addressing.letter + type.letter;
  }

  private static Map<String, Mnemonic> all() {
    Map<String, Mnemonic> all = new HashMap<>();
    for (Operation operation : Operation.values()) {
      for (Addressing addressing : Addressing.values()) {
        if (operation.form.allows(addressing)) {
          for (Type type : operation.types) {
            Mnemonic mnemonic = new Mnemonic(operation, addressing, type);
            all.put(mnemonic.toString(), mnemonic);
          }
        }
      }
    }
    return Map.copyOf(all);
  }
}
