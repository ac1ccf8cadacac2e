package rechenwerk.pearl;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * Generates a loop (4-3.4). Its three values are worked out once. The counter ends one step past
 * the limit, unless that step would leave the range of FIXED.
 */
final class LoopGenerator {
  private final Code code;
  private final Pool pool;
  private final ValueGenerator values;
  private final Value start;
  private final Value step;
  private final Optional<Value> limit;
  private final Optional<Value.Place> counter;
  private final String top;
  private final String exit;

  /** Generates the code that works out the three values. */
  LoopGenerator(Action.Loop loop, Code code, Pool pool, Temporaries temporaries) {
    this.code = code;
    this.pool = pool;
    this.values = new ValueGenerator(code, pool, temporaries);
    this.start = values.frozen(loop.start());
    this.step = values.frozen(loop.step());
    this.limit = loop.limit().map(values::frozen);
    this.counter = loop.counter().or(() -> limit.map(last -> temporaries.take(Type.FIXED)));
    this.top = pool.label();
    this.exit = pool.label();
  }

  void head() {
    counter.ifPresent(variable -> values.load(start));
    code.place(top);
    counter.ifPresent(variable -> code.emit("STORE", values.operand(variable)));
    limit.ifPresent(last -> exitBeyond(last, last));
  }

  void tail() {
    if (limit.isPresent() && mayOverflow()) {
      exitBeyond(lastSafe(pool.largestFixed()), lastSafe(pool.smallestFixed()));
    }
    counter.ifPresent(
        variable -> values.load(new Value.Dyadic(Operator.PLUS, variable, step, Type.FIXED)));
    code.jump("JMP", top);
    limit.ifPresent(last -> code.place(exit));
  }

  private boolean mayOverflow() {
    OptionalLong last = limit.orElseThrow().fixedConstant();
    if (last.isEmpty() || step.fixedConstant().isEmpty()) {
      return true;
    }
    long beyond = last.getAsLong() + step.fixedConstant().getAsLong();
    return beyond > pool.largestFixed() || beyond < pool.smallestFixed();
  }

  /** The last value from which a step does not pass an end of the range. */
  private Value lastSafe(long end) {
    return step.fixedConstant().isPresent()
        ? Value.fixed(end - step.fixedConstant().getAsLong())
        : new Value.Dyadic(Operator.MINUS, Value.fixed(end), step, Type.FIXED);
  }

  /** Leaves if the counter is past the bound for its direction. A step of 0 counts as upwards. */
  private void exitBeyond(Value upper, Value lower) {
    Value above = new Value.Dyadic(Operator.GT, counter.orElseThrow(), upper, Type.TRUTH);
    Value below = new Value.Dyadic(Operator.LT, counter.orElseThrow(), lower, Type.TRUTH);
    if (step.fixedConstant().isPresent()) {
      values.jumpIf(true, step.fixedConstant().getAsLong() < 0 ? below : above, exit);
      return;
    }
    String downwards = pool.label();
    String within = pool.label();
    values.jumpIf(true, new Value.Dyadic(Operator.LT, step, Value.fixed(0), Type.TRUTH), downwards);
    values.jumpIf(true, above, exit);
    code.jump("JMP", within);
    code.place(downwards);
    values.jumpIf(true, below, exit);
    code.place(within);
  }
}
