package rechenwerk.tas;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rechenwerk.core.Diagnostics;

/** The modules of one text. A job keeps them under one name, and may link them many times. */
public final class Assembly {
  /** The name of the standard frame, which linking supplies. */
  public static final String FRAME = Frame.NAME;

  private final List<ObjectModule> modules;
  private final int size;

  private Assembly(List<ObjectModule> modules, int size) {
    this.modules = modules;
    this.size = size;
  }

  /** Assembles the lines. Errors go to the diagnostics. */
  public static Assembly of(List<TasLine> lines, Diagnostics diagnostics) {
    return new Assembly(Assembler.assemble(lines, diagnostics), lines.size());
  }

  /** The number of its lines, as a measure of the work of linking it. */
  public int size() {
    return size;
  }

  /** The names of its modules. */
  public List<String> names() {
    return modules.stream().map(module -> module.name().text()).toList();
  }

  /** The names that it imports from, except where one of its modules means another. */
  public List<String> needs() {
    Set<String> own = new HashSet<>(names());
    Set<String> needs = new LinkedHashSet<>();
    for (ObjectModule module : modules) {
      for (Symbol.External external : module.imports()) {
        String source = external.module().text();
        if (!own.contains(source) || source.equals(module.name().text())) {
          needs.add(source);
        }
      }
    }
    return List.copyOf(needs);
  }

  List<ObjectModule> modules() {
    return modules;
  }
}
