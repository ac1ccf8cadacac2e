package rechenwerk.cimic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;

/**
 * Follows every path through a task or procedure, to learn what the accumulator holds and which
 * transfer is open before each instruction. A state can only lose knowledge, so this ends soon.
 */
final class FlowChecker {
  /** The kind of transfer that is open. */
  private enum Open {
    NONE,
    OUTPUT,
    INPUT,
    /** Paths disagree. */
    UNSURE
  }

  private record State(Mode held, Open open) {
    static final State FRESH = new State(Mode.NOTHING, Open.NONE);

    State merge(State other) {
      return new State(
          held.equals(other.held) ? held : Mode.NOTHING, open == other.open ? open : Open.UNSURE);
    }
  }

  private final Unit unit;
  private final Resolver resolver;
  private final List<Order> orders;

  /** Null before an instruction that no path reaches. */
  private final State[] states;

  private final Map<Space, State> labelArrays = new HashMap<>();
  private final Deque<Integer> changed = new ArrayDeque<>();

  FlowChecker(Unit unit, Resolver resolver) {
    this.unit = unit;
    this.resolver = resolver;
    this.orders = unit.orders();
    this.states = new State[orders.size()];
    reach(0, State.FRESH);
    while (!changed.isEmpty()) {
      follow(changed.pop());
    }
  }

  Mode heldBefore(int place) {
    return states[place] == null ? Mode.NOTHING : states[place].held();
  }

  boolean reachesEnd() {
    return states[states.length - 1] != null;
  }

  void report(Diagnostics diagnostics) {
    for (int place = 0; place < states.length; place++) {
      Order order = orders.get(place);
      State state = states[place];
      if (state != null) {
        Rejection.attempt(diagnostics, () -> check(order, state));
      }
    }
  }

  private void follow(int place) {
    Order order = orders.get(place);
    State after = new State(heldAfter(order, states[place].held()), openAfter(order, place));
    if (order.reference() instanceof Reference.Target target) {
      int label = resolver.placeOf(target.label(), order.line());
      reach(label, order.opcode() == Opcode.ON ? State.FRESH : after);
    } else if (order.mode().is(Mode.Kind.ADDR)) {
      reachLabels(resolver.labelArray(order), after);
    }
    Opcode opcode = order.opcode();
    if (opcode != Opcode.JMP && opcode != Opcode.RETURN && opcode != Opcode.TERM) {
      reach(place + 1, after);
    }
  }

  /** After a fault, the line's own mode is the guess that causes the fewest further messages. */
  private Mode heldAfter(Order order, Mode held) {
    if (order.opcode() == Opcode.CALL) {
      return resolver.callee(order).result();
    }
    Mode guess = order.opcode() == Opcode.CMP ? Mode.OUTCOME : order.mode();
    return ModeRules.after(order, held).orElse(guess);
  }

  private Open openAfter(Order order, int place) {
    return order.opcode() == Opcode.DONE ? Open.NONE : opened(order).orElse(states[place].open());
  }

  private static Optional<Open> opened(Order order) {
    return switch (order.opcode()) {
      case PUT, DRAW, MOVEOUT -> Optional.of(Open.OUTPUT);
      case GET, SEE, MOVEIN -> Optional.of(Open.INPUT);
      default -> Optional.empty();
    };
  }

  private void reachLabels(Space array, State state) {
    State before = labelArrays.get(array);
    State merged = labelArrays.merge(array, state, State::merge);
    if (!merged.equals(before)) {
      array.values().forEach(each -> reach(resolver.placeOf(each.label(), array.line()), merged));
    }
  }

  private void reach(int place, State state) {
    State merged = states[place] == null ? state : states[place].merge(state);
    if (!merged.equals(states[place])) {
      states[place] = merged;
      changed.push(place);
    }
  }

  private void check(Order order, State state) {
    checkTransfer(order, state.open());
    if (order.opcode() == Opcode.RETURN) {
      checkReturn(order);
    }
    if (ModeRules.after(order, state.held()).isEmpty()) {
      throw order.line().rejected(ModeRules.complaint(order, state.held()));
    }
  }

  private static void checkTransfer(Order order, Open open) {
    Opcode opcode = order.opcode();
    if (opcode == Opcode.DATUM || opcode == Opcode.DONE) {
      if (open == Open.NONE || open == Open.UNSURE) {
        throw order.line().rejected("open a transfer on every path to this " + opcode);
      }
      if (open == Open.INPUT && opcode == Opcode.DATUM) {
        Resolver.requireVariable(order);
      }
    }
    boolean leaves = opcode == Opcode.RETURN || opcode == Opcode.TERM || opened(order).isPresent();
    if (leaves && open != Open.NONE) {
      throw order.line().rejected("end the transfer with DONE on every path to this " + opcode);
    }
  }

  private void checkReturn(Order order) {
    if (unit.isTask()) {
      throw order.line().rejected("a task cannot RETURN; use TERMINATE");
    }
    if (!order.mode().equals(unit.result())) {
      String mode = unit.result().is(Mode.Kind.NOTHING) ? "" : unit.result() + " ";
      throw order.line().rejected("return from " + unit.name() + " with RETURN " + mode + "$");
    }
  }
}
