package rechenwerk.tas;

import java.util.List;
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

  /** The names of the modules that it imports from. */
  public List<String> needs() {
    return modules.stream()
        .flatMap(module -> module.imports().stream())
        .map(external -> external.module().text())
        .distinct()
        .toList();
  }

  List<ObjectModule> modules() {
    return modules;
  }
}
