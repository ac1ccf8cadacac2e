package rechenwerk.ps440;

import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.tr440.Opcode;

/**
 * Generates loops, as the macro of I 5.4.4 defines them. A SHORT count with a constant step runs in
 * B, and leaves the arithmetic unit to the body.
 */
final class Loops {
  /** A count whose step and limit no longer change. */
  private record Counter(Place variable, Value step, Optional<Value> limit) {
    boolean runsInB() {
      return (variable instanceof Place.Cell || variable instanceof Place.Memory)
          && variable.size() == Size.SHORT
          && !Route.to(variable.address()).needsA();
    }

    /** Whether B holds the variable at the top of the loop, for the limit to be subtracted. */
    boolean isTestedInB() {
      return runsInB() && limit.isPresent() && Value.numberOf(step).orElse(0) != 0;
    }
  }

  private final Generator generator;
  private final Code code;

  Loops(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  void loop(Action.Loop loop) {
    Label top = code.newLabel();
    Label end = code.newLabel();
    Optional<Counter> counter = loop.count().map(this::start);
    code.mark(top);
    counter.ifPresent(present -> leaveAtLimit(present, loop.position(), end));
    loop.whileQuestion().ifPresent(question -> generator.branches.jumpIf(question, false, end));
    generator.action(loop.body());
    if (loop.untilQuestion().isPresent() && counter.isEmpty() && loop.continuation().isEmpty()) {
      generator.branches.jumpIf(loop.untilQuestion().get(), false, top);
    } else {
      loop.untilQuestion().ifPresent(question -> generator.branches.jumpIf(question, true, end));
      loop.continuation().ifPresent(generator::action);
      code.moveTo(loop.position());
      counter.ifPresent(present -> generator.registers.during(() -> advance(present)));
      code.jump(Opcode.S, top);
    }
    code.mark(end);
  }

  /** Step and limit are worked out once, and before the variable changes. */
  private Counter start(Action.Count count) {
    Place named = count.variable().orElseGet(() -> generator.scratch.reserve(count.size()));
    Place variable = named.address().hasEffects() ? frozen(named) : named;
    Counter counter = new Counter(variable, homeOf(count.by()), count.to().map(this::homeOf));
    generator.registers.during(
        () -> {
          keep(counter.step(), count.by());
          counter.limit().ifPresent(limit -> keep(limit, count.to().get()));
          set(variable, count.from());
          readyForTest(counter);
        });
    return counter;
  }

  private Place frozen(Place variable) {
    Place.Memory pointer = generator.scratch.reserve(Size.SHORT);
    generator.registers.during(() -> generator.addressing.frozen(variable, pointer));
    return variable.at(Address.in(new Value.Content(pointer)));
  }

  private Value homeOf(Value value) {
    return value instanceof Value.Constant
        ? value
        : new Value.Content(generator.scratch.reserve(value.size()));
  }

  private void keep(Value home, Value value) {
    if (home instanceof Value.Content content) {
      set(content.place(), value);
    }
  }

  private void set(Place place, Value value) {
    if (place instanceof Place.Memory && place.size() == Size.SHORT && Route.isDirect(value)) {
      generator.stores.throughB(place, value);
    } else {
      generator.stores.assign(place, value, false);
    }
  }

  private void readyForTest(Counter counter) {
    if (counter.isTestedInB()) {
      generator.loads.intoB(new Value.Content(counter.variable()));
    }
  }

  private void leaveAtLimit(Counter counter, Position position, Label end) {
    OptionalLong step = Value.numberOf(counter.step());
    if (counter.limit().isEmpty() || step.equals(OptionalLong.of(0))) {
      return;
    }
    if (counter.isTestedInB()) {
      SumInB.addToB(generator, -1, counter.limit().get());
      code.jump(step.getAsLong() > 0 ? Opcode.SXG : Opcode.SXK, end);
      return;
    }
    Condition beyond =
        step.isPresent()
            ? beyond(counter, step.getAsLong() > 0 ? Relation.GREATER : Relation.LESS)
            : Condition.or(heading(counter, Relation.GREATER), heading(counter, Relation.LESS));
    generator.branches.jumpIf(new Action.Question(position, beyond), true, end);
  }

  private static Condition heading(Counter counter, Relation direction) {
    Condition steps = comparison(direction, counter.step(), Value.Constant.of(Size.FULL, 0));
    return Condition.and(steps, beyond(counter, direction));
  }

  private static Condition beyond(Counter counter, Relation direction) {
    return comparison(direction, new Value.Content(counter.variable()), counter.limit().get());
  }

  private static Condition comparison(Relation relation, Value left, Value right) {
    return new Condition.Comparison(
        relation, Conversions.resize(left, Size.FULL), Conversions.resize(right, Size.FULL));
  }

  private void advance(Counter counter) {
    if (counter.runsInB() && counter.variable() instanceof Place.Memory) {
      Place variable = generator.addressing.keepingB(counter.variable());
      generator.loads.intoB(new Value.Content(variable));
      SumInB.addToB(generator, 1, counter.step());
      generator.stores.fromB(variable);
    } else {
      generator.effects.perform(
          new Value.Increment(counter.variable(), BinaryOperator.ADD, counter.step()), false);
    }
    readyForTest(counter);
  }
}
