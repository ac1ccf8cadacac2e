package rechenwerk.process;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;

/** The frames of one task, and the actual parameters of its next call. */
final class CallStack {
  private static final int DEEPEST = 10_000;

  private final Memory memory;
  private final Consumer<Instruction> sharing;
  private long[] arguments = new long[0];
  private int passed;

  /** Null while the task is dormant. */
  private Frame top;

  /** The consumer hears of a call that should be REENTRANT, since another task is within. */
  CallStack(Memory memory, Consumer<Instruction> sharing) {
    this.memory = memory;
    this.sharing = sharing;
  }

  Frame top() {
    return top;
  }

  boolean isEmpty() {
    return top == null;
  }

  void start(int task) {
    top = memory.claim(task);
  }

  void passValue(int address, int cells) {
    makeRoom(cells);
    memory.copy(memory.cells(), address, arguments, passed, cells);
    passed += cells;
  }

  void passAddress(int address) {
    makeRoom(1);
    arguments[passed++] = address;
  }

  /** The parameters are the first cells of a frame. */
  void call(Instruction call, int returnPlace) {
    int procedure = call.target();
    if (top.depth() == DEEPEST) {
      throw new Abort(
          "calls are nested more than " + Limits.format(DEEPEST) + " deep; end the recursion");
    }
    if (memory.isEntered(procedure) && !memory.routine(procedure).is(Routine.Trait.REENTRANT)) {
      refuseRecursion(procedure);
      sharing.accept(call);
    }
    Frame frame = memory.claim(procedure);
    memory.copy(arguments, 0, memory.cells(), frame.base(), passed);
    passed = 0;
    frame.calledFrom(top, returnPlace);
    top = frame;
  }

  /** Leaves the top frame, and gives the place where its caller goes on. */
  int leave() {
    Frame left = top;
    top = left.caller();
    memory.free(left);
    return left.returnPlace();
  }

  /** Leaves the frames above the last ON for the signal, and gives its label if it has one. */
  OptionalInt unwind(Signal signal) {
    Frame owner = top;
    while (owner != null && !owner.reactions().containsKey(signal)) {
      owner = owner.caller();
    }
    if (owner == null || owner.reactions().get(signal) == Instruction.NO_TARGET) {
      return OptionalInt.empty();
    }
    leaveDownTo(owner);
    return OptionalInt.of(owner.reactions().get(signal));
  }

  void clear() {
    leaveDownTo(null);
  }

  private void leaveDownTo(Frame kept) {
    passed = 0;
    while (top != kept) {
      leave();
    }
  }

  private void refuseRecursion(int procedure) {
    Routine routine = memory.routine(procedure);
    for (Frame frame = top; frame != null; frame = frame.caller()) {
      if (frame.number() == procedure) {
        throw Signal.ERROR.because(routine.name() + " is called recursively; make it REENTRANT");
      }
    }
  }

  private void makeRoom(int cells) {
    if (passed + cells > arguments.length) {
      arguments = Arrays.copyOf(arguments, 2 * (passed + cells));
    }
  }
}
