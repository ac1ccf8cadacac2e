package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Limits;
import rechenwerk.core.Meter;

/** The macro calls in progress. */
final class CallStack {
  private static final int DEPTH_LIMIT = 10_000;

  private final Meter meter;
  private final Storage storage;
  private final List<Frame> frames = new ArrayList<>();
  private int depth;
  private Frame innermost;

  CallStack(Meter meter, Storage storage) {
    this.meter = meter;
    this.storage = storage;
  }

  int depth() {
    return depth;
  }

  boolean isEmpty() {
    return depth == 0;
  }

  Frame innermost() {
    return innermost;
  }

  /** The call at a level; the one made by the input line is at 0. */
  Frame at(int level) {
    return frames.get(level);
  }

  Frame push(Macro macro, Text calledBy) {
    if (depth == frames.size()) {
      addFrame(macro);
    }
    innermost = frames.get(depth++);
    innermost.begin(macro, calledBy);
    return innermost;
  }

  void pop() {
    innermost.end();
    depth--;
    innermost = depth == 0 ? null : frames.get(depth - 1);
  }

  private void addFrame(Macro macro) {
    if (depth == DEPTH_LIMIT) {
      throw new Fault(
          ErrorKind.OVERFLOW,
          "macro calls nest past the limit of "
              + Limits.format(DEPTH_LIMIT)
              + "; give the recursion through "
              + macro.template().quoted()
              + " an end, or write this line out with function 1");
    }
    frames.add(new Frame(meter, storage));
  }
}
