package rechenwerk.pearl;

import java.util.HashMap;
import java.util.Map;

/** The symbols that the compiler makes up for one module, and its named constants. */
final class Pool {
  private final Code declarations;
  private final int wordBits;
  private final Map<Constant, String> constants = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Pool(Code declarations, int wordBits) {
    this.declarations = declarations;
    this.wordBits = wordBits;
  }

  /** The largest FIXED of the machine that the code is for. */
  long largestFixed() {
    return (1L << wordBits - 1) - 1;
  }

  long smallestFixed() {
    return -largestFixed() - 1;
  }

  /** A new symbol such as L.7. The point keeps it apart from all PEARL names. */
  String fresh(String prefix) {
    return prefix + "." + counts.merge(prefix, 1, Integer::sum);
  }

  String label() {
    return fresh("L");
  }

  /** Mode and reference. What does not fit in a word is declared, for machines that need that. */
  String reference(Constant constant) {
    Type type = constant.type();
    boolean large = type.equals(Type.FLOAT) || type.is(Type.Kind.CHARACTER);
    return spelled(large ? constants.computeIfAbsent(constant, this::declare) : "", constant);
  }

  private String declare(Constant constant) {
    String name = fresh("K");
    declarations.emit("SPACE", spelled(name, constant));
    return name;
  }

  private static String spelled(String name, Constant constant) {
    return Spelling.mode(constant.type()) + " CONST " + name + "() A " + Spelling.value(constant);
  }
}
