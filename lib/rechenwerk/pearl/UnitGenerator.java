package rechenwerk.pearl;

import java.util.List;
import rechenwerk.pearl.Value.Place;

/** Generates one task or procedure: its head, its space, the procedures in it, and its code. */
final class UnitGenerator {
  private final Pool pool;
  private final Wiring wiring;
  private final Code head;
  private final Code procedures;
  private final Code code;
  private final SpaceGenerator spaces;
  private final Temporaries temporaries;
  private final ValueGenerator values;
  private final RequestGenerator requests;
  private final Symbol.Routine routine;

  private UnitGenerator(Symbol.Routine routine, Code head, Pool pool, Wiring wiring) {
    this.routine = routine;
    this.pool = pool;
    this.wiring = wiring;
    this.head = head;
    head.mark(routine.name().position());
    this.procedures = head.fork();
    this.code = head.fork();
    this.spaces = new SpaceGenerator(head);
    this.temporaries = new Temporaries(pool, head);
    this.values = new ValueGenerator(code, pool, temporaries);
    this.requests = new RequestGenerator(code, pool, values, spaces);
  }

  static void generate(Action.Unit unit, Code target, Pool pool, Wiring wiring) {
    new UnitGenerator(unit.routine(), target, pool, wiring).unit(unit);
  }

  /** The BEGIN line and the attributes. */
  static void begin(Symbol.Routine routine, Code target) {
    Declaration.Traits traits = routine.traits();
    target.emit("BEGIN", Spelling.reference(routine, 0));
    traits.priority().ifPresent(priority -> target.emit("PRIORITY", priority));
    if (traits.resident()) {
      target.emit("RESIDENT");
    }
    if (traits.reentrant()) {
      target.emit("REENTRANT");
    }
    traits.result().ifPresent(type -> target.emit("RESULT", Spelling.mode(type)));
  }

  private void unit(Action.Unit unit) {
    String self = Spelling.reference(routine, 0);
    begin(routine, head);
    unit.parameters().forEach(spaces::declare);
    code.emit("LINK", self);
    block(unit.body());
    code.mark(unit.body().end());
    code.emit("TERM", self);
    code.emit("END", self);
    head.append(procedures);
    head.append(code);
  }

  private void block(Action.Block block) {
    for (Symbol symbol : block.declared()) {
      if (symbol.home().level() != Symbol.Level.PARAMETER) {
        spaces.declare(symbol);
      }
      boolean variable = symbol.is(Sort.DATA) && !symbol.shape().constant();
      if (variable && symbol.home().block() > 0) {
        initialize((Symbol.Datum) symbol);
      } else if (symbol.is(Sort.FILE) && symbol.home().block() > 0) {
        code.mark(symbol.name().position());
        code.emit("RENEW", Spelling.reference(symbol, 0));
      }
    }
    block.procedures().forEach(inner -> generate(inner, procedures, pool, wiring));
    steps(block.steps());
  }

  /** 2-4.2: the variables of an inner block get their first values at each entry. */
  private void initialize(Symbol.Datum variable) {
    Shape shape = variable.shape();
    List<Constant> preset =
        variable.preset().isEmpty() ? List.of(Constant.blank(shape.type())) : variable.preset();
    code.mark(variable.name().position());
    for (int index = 0; index < preset.size(); index++) {
      int count = index == preset.size() - 1 ? shape.elements() - index : 1;
      code.emit("LOAD", pool.reference(preset.get(index)));
      code.emit("STORE", Spelling.reference(variable, index) + (count > 1 ? " N " + count : ""));
    }
  }

  private void steps(List<Action.Step> steps) {
    for (Action.Step step : steps) {
      temporaries.within(() -> step(step.at(), step.action()));
    }
  }

  private void step(Position at, Action action) {
    if (action instanceof Action.Block block) {
      code.mark(at);
      block(block);
    } else if (action instanceof Action.Branch branch) {
      code.mark(at);
      branch(branch);
    } else if (action instanceof Action.Loop loop) {
      code.mark(at);
      LoopGenerator generator = new LoopGenerator(loop, code, pool, temporaries);
      generator.head();
      block(loop.body());
      code.mark(at);
      generator.tail();
    } else if (action instanceof Action.Mark mark) {
      code.mark(at);
      code.place(Spelling.name(mark.label()));
    } else {
      code.markStatement(at);
      simple(action);
    }
  }

  private void simple(Action action) {
    if (action instanceof Action.Assign assign) {
      assign(assign.targets(), assign.value());
    } else if (action instanceof Action.Jump jump) {
      code.emit(jumpTo(jump.target()));
    } else if (action instanceof Action.Call call) {
      values.call(call.call());
    } else if (action instanceof Action.Return exit) {
      exit.value().ifPresentOrElse(this::returnWith, () -> code.emit("RETURN"));
    } else if (action instanceof Action.On on) {
      on(on);
    } else {
      requests.generate((Action.Request) action);
    }
  }

  /** The value is worked out once, and converted for each target on its own. */
  private void assign(List<Place> targets, Value value) {
    Value source = value;
    if (targets.size() > 1) {
      source = values.frozen(value);
    } else if (!ValueGenerator.isDirect(targets.get(0))) {
      source = values.direct(value);
    }
    for (Place target : targets) {
      String reference = values.operand(target);
      values.load(source);
      values.store(reference, source.type(), target.type());
    }
  }

  private void branch(Action.Branch branch) {
    String otherwise = pool.label();
    values.jumpIf(false, branch.condition(), otherwise);
    steps(branch.then());
    if (branch.otherwise().isEmpty()) {
      code.place(otherwise);
      return;
    }
    String end = pool.label();
    code.jump("JMP", end);
    code.place(otherwise);
    steps(branch.otherwise());
    code.place(end);
  }

  /** The text of a jump, whose index is worked out now. */
  private String jumpTo(Place target) {
    return target.indices().isEmpty()
        ? "JMP,I INSTR CODE " + Spelling.name(target.symbol()) + "()"
        : "JMP " + values.operand(target);
  }

  private void returnWith(Value value) {
    Type result = routine.traits().result().orElseThrow();
    if (value.type().equals(result)) {
      values.load(value);
    } else {
      Place converted = temporaries.take(result);
      assign(List.of(converted), value);
      values.load(converted);
    }
    code.emit("RETURN", Spelling.mode(result));
  }

  private void on(Action.On on) {
    Endpoint.Signal signal = wiring.find(on.signal().name()).orElseThrow().signal();
    if (on.target().isEmpty()) {
      code.emit("ON", signal, "SYSTEM");
    } else if (on.target().get().indices().isEmpty()) {
      code.emit("ON", signal, Spelling.name(on.target().get().symbol()) + "()");
    } else {
      indexedReaction(signal, on.target().get());
    }
  }

  /** The index counts when the signal comes. A bad one stops the run instead of coming again. */
  private void indexedReaction(Endpoint.Signal signal, Place target) {
    String reaction = pool.label();
    String onward = pool.label();
    code.emit("ON", signal, reaction + "()");
    code.jump("JMP", onward);
    code.place(reaction);
    code.emit("ON", signal, "SYSTEM");
    String jump = jumpTo(target);
    code.emit("ON", signal, reaction + "()");
    code.emit(jump);
    code.place(onward);
  }
}
