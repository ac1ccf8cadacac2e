package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.tas.Token.Kind;

/** Turns text into modules. After a faulty unit it goes on with the next. */
final class Assembler {
  private final Tokens tokens;
  private final Diagnostics diagnostics;

  private Assembler(List<TasLine> lines, Diagnostics diagnostics) {
    this.tokens = new Tokens(lines);
    this.diagnostics = diagnostics;
  }

  static List<ObjectModule> assemble(List<TasLine> lines, Diagnostics diagnostics) {
    return lines.isEmpty() ? List.of() : new Assembler(lines, diagnostics).modules();
  }

  private List<ObjectModule> modules() {
    List<ObjectModule> modules = new ArrayList<>();
    while (nextUnit()) {
      Rejection.reporting(diagnostics, () -> modules.add(module()));
    }
    return modules;
  }

  private ObjectModule module() {
    Token name = tokens.peek();
    if (!atSegment() && !name.is(Kind.FAULTY)) {
      diagnostics.add(name.place().error("a module begins with its name; add NAME.= SEGM before"));
    }
    ModuleBuilder module = new ModuleBuilder(name, diagnostics);
    UnitParser units = new UnitParser(tokens, module);
    DirectiveParser directives = new DirectiveParser(tokens, module, units.expressions());
    while (nextUnit()) {
      if (tokens.atLabel()) {
        module.label(tokens.take(), tokens.accept("."));
        tokens.expect("=");
        continue;
      }
      Optional<Directive> directive =
          Directive.of(tokens.peek()).filter(unused -> !units.atAddressConstant());
      if (directive.equals(Optional.of(Directive.ENDE))) {
        return module.finish(tokens.take().place());
      }
      unit(
          () ->
              directive.ifPresentOrElse(
                  directives::read, () -> units.read().forEach(module::place)));
    }
    Place end = tokens.peek().place();
    diagnostics.add(end.error("the module " + name.quoted() + " does not end; add ENDE"));
    return module.finish(end);
  }

  private void unit(Runnable reading) {
    try {
      reading.run();
      tokens.endUnit();
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic());
      tokens.recover();
    }
  }

  private boolean atSegment() {
    int labelLength = tokens.peek(1).is(".") ? 3 : 2;
    return tokens.atLabel()
        && Directive.of(tokens.peek(labelLength)).equals(Optional.of(Directive.SEGM));
  }

  private boolean nextUnit() {
    tokens.skipSeparators();
    tokens.beginUnit();
    return !tokens.peek().is(Kind.END);
  }
}
