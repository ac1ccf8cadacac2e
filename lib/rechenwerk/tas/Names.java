package rechenwerk.tas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Diagnostics;
import rechenwerk.tas.Expression.Reference;

/**
 * The names of one module. A segment sees its own, then the global ones, then those that any
 * segment has imported.
 */
final class Names {
  /** A name that is being defined, and the segment in which it was written. */
  record Label(Token name, boolean global, Scope segment) {}

  private final Diagnostics diagnostics;
  private final Scope imported = new Scope();
  private final Scope globals = new Scope(imported);
  private final Map<Scope, Scope> moduleWideBySegment = new HashMap<>();
  private final List<Reference> references = new ArrayList<>();
  private Scope segment = new Scope(globals);

  Names(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void beginSegment() {
    segment = new Scope(globals);
  }

  Scope segment() {
    return segment;
  }

  /**
   * A name such as **5 is global even without its point: I 5.4.2 jumps to one in another segment.
   */
  Label label(Token name, boolean global) {
    return new Label(name, global || name.text().startsWith(Scanner.GENERATED), segment);
  }

  void define(Label label, Symbol symbol) {
    Rejection.reporting(
        diagnostics,
        () -> {
          (label.global() ? globals : label.segment()).define(label.name(), symbol);
          if (label.global()) {
            moduleWideFrom(label.segment()).define(label.name(), symbol);
          }
        });
  }

  /** Another segment may import the same name from another module, or define it as a global. */
  void defineImport(Symbol.External external) {
    Token name = external.name();
    segment.define(name, external);
    moduleWideFrom(segment).define(name, external);
    if (imported.find(name.text()).isEmpty()) {
      imported.define(name, external);
    }
  }

  Reference use(Token name) {
    Reference reference = new Reference(name, segment);
    references.add(reference);
    return reference;
  }

  void reportUndefined() {
    for (Reference reference : references) {
      if (reference.symbol().isEmpty()) {
        Token name = reference.name();
        String advice = "; define it here, or as " + name.text() + ".= elsewhere, or with EXTERN";
        diagnostics.add(
            name.place().error(name.quoted() + " is not defined in this segment" + advice));
      }
    }
  }

  /** The globals and imports of one segment, kept together only to find a name that is both. */
  private Scope moduleWideFrom(Scope source) {
    return moduleWideBySegment.computeIfAbsent(source, unused -> new Scope());
  }
}
