package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Diagnostics;
import rechenwerk.process.Instruction;
import rechenwerk.process.Mode;
import rechenwerk.process.Program;
import rechenwerk.process.Routine;

/** Makes one program of the modules that were parsed. */
final class Linker {
  private final Diagnostics diagnostics;
  private final boolean whole;
  private final Globals globals;
  private final Layout layout = new Layout();
  private final List<Instruction> code = new ArrayList<>();
  private final List<Routine> routines = new ArrayList<>();

  private Linker(ModuleParser parsed, Diagnostics diagnostics, boolean whole) {
    this.diagnostics = diagnostics;
    this.whole = whole;
    this.globals = new Globals(parsed.modules(), diagnostics);
  }

  /** Reports the errors of modules that may be only a part of their program. */
  static void check(ModuleParser parsed, Diagnostics diagnostics) {
    new Linker(parsed, diagnostics, false).addAll(parsed);
  }

  /** The program, unless the diagnostics hold an error. */
  static Optional<Program> link(ModuleParser parsed, Diagnostics diagnostics) {
    Linker linker = new Linker(parsed, diagnostics, true);
    linker.addAll(parsed);
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(linker.layout.program(linker.code, linker.routines));
  }

  private void addAll(ModuleParser parsed) {
    List<Unit> units = parsed.units().stream().filter(unit -> !unit.isExternal()).toList();
    parsed.modules().forEach(module -> layout.addModule(module, globals));
    units.forEach(layout::addUnit);
    units.forEach(this::add);
  }

  private void add(Unit unit) {
    Resolver resolver = new Resolver(unit, globals, layout, diagnostics, whole);
    List<Instruction> instructions = resolveAll(unit, resolver);
    if (unit.isDamaged()) {
      return;
    }
    ClauseChecker.check(unit, resolver, diagnostics);
    FlowChecker flow = new FlowChecker(unit, resolver);
    flow.report(diagnostics);
    for (int place = 0; place < instructions.size(); place++) {
      code.add(instructions.get(place).holding(flow.heldBefore(place)));
    }
    routines.add(
        new Routine(
            unit.isTask() ? unit.name() : unit.shownName(),
            layout.entryOf(unit),
            unit.level(),
            layout.frameOf(unit),
            unit.priority(),
            traitsOf(unit, flow),
            layout.filesOf(unit)));
  }

  private List<Instruction> resolveAll(Unit unit, Resolver resolver) {
    for (Space space : unit.scope().spaces()) {
      if (space.mode().is(Mode.Kind.ADDR)) {
        attempt(
            unit,
            () -> space.values().forEach(each -> resolver.placeOf(each.label(), space.line())));
      }
    }
    List<Instruction> instructions = new ArrayList<>();
    for (Order order : unit.orders()) {
      attempt(unit, () -> instructions.add(resolver.resolve(order)));
    }
    return instructions;
  }

  private void attempt(Unit unit, Runnable work) {
    if (!Rejection.attempt(diagnostics, work)) {
      unit.damage();
    }
  }

  private static Set<Routine.Trait> traitsOf(Unit unit, FlowChecker flow) {
    Set<Routine.Trait> traits = EnumSet.noneOf(Routine.Trait.class);
    if (unit.isTask()) {
      traits.add(Routine.Trait.TASK);
    }
    if (!unit.result().is(Mode.Kind.NOTHING)) {
      traits.add(Routine.Trait.FUNCTION);
    }
    if (unit.isReentrant()) {
      traits.add(Routine.Trait.REENTRANT);
    }
    if (!flow.reachesEnd()) {
      traits.add(Routine.Trait.ENDLESS);
    }
    return traits;
  }
}
