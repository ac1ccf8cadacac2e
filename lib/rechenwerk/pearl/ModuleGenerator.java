package rechenwerk.pearl;

import java.util.List;
import rechenwerk.cimic.CimicLine;
import rechenwerk.core.SourceLine;

/** Generates the CIMIC/1 of a module that has no errors. */
final class ModuleGenerator {
  private final CheckedModule module;
  private final Code code;
  private final SpaceGenerator spaces;

  private ModuleGenerator(CheckedModule module, List<SourceLine> source) {
    this.module = module;
    this.code = new Code(source, module.text().name().position());
    this.spaces = new SpaceGenerator(code);
  }

  static List<CimicLine> generate(
      CheckedModule module, List<SourceLine> source, Wiring wiring, int wordBits) {
    return new ModuleGenerator(module, source).lines(wiring, wordBits);
  }

  private List<CimicLine> lines(Wiring wiring, int wordBits) {
    String name = module.text().name() + "()";
    code.emit("START", name);
    Code constants = code.fork();
    Code units = code.fork();
    Pool pool = new Pool(constants, wordBits);
    module.system().endpoints().values().forEach(this::connect);
    module.declared().stream().filter(this::isNeeded).forEach(this::declare);
    module.units().forEach(unit -> UnitGenerator.generate(unit, units, pool, wiring));
    code.append(constants);
    code.append(units);
    code.from(module.text().end().position());
    code.emit("FINISH", name);
    return code.lines();
  }

  private void connect(Endpoint endpoint) {
    Shape shape = endpoint.shape();
    Token name = endpoint.name();
    spaces.declare(endpoint.symbol());
    if (shape.sort() != Sort.DEVICE) {
      return;
    }
    for (Endpoint.Wire wire : endpoint.wires()) {
      code.emit(
          "CONNECT",
          name + "()",
          wire.device().kind(),
          wire.direction(),
          wire.channel(),
          wire.firstBit(),
          wire.bits());
    }
  }

  /** What other modules provide is only named if it is used, so that they may be absent if not. */
  private boolean isNeeded(Symbol symbol) {
    String key = symbol.name().key();
    if (module.system().endpoints().containsKey(key)) {
      return false;
    }
    boolean foreign = Linkage.isSpecification(symbol) || symbol.is(Sort.DEVICE);
    return !foreign || module.used().containsKey(key);
  }

  private void declare(Symbol symbol) {
    if (symbol instanceof Symbol.Routine routine && !routine.hasCode()) {
      specify(routine);
    } else {
      spaces.declare(symbol);
    }
  }

  private void specify(Symbol.Routine routine) {
    Position position = routine.name().position();
    code.mark(position);
    UnitGenerator.begin(routine, code);
    code.emit("EXTERN");
    for (int index = 0; index < routine.parameters().size(); index++) {
      Token name = new Token(Token.Kind.NAME, "P." + (index + 1), position, 0);
      spaces.anonymous(name, routine.parameters().get(index));
    }
    code.emit("END", Spelling.reference(routine, 0));
  }
}
