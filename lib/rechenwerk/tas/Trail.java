package rechenwerk.tas;

import rechenwerk.tr440.Processor;

/** The last two instructions that the program itself has begun; the frame's do not count. */
final class Trail implements Processor.Tracer {
  private final Frame.Linked frame;
  private int latest;
  private int previous;

  Trail(Frame.Linked frame, int start) {
    this.frame = frame;
    this.latest = start;
    this.previous = start;
  }

  @Override
  public void before(int address, int instruction) {
    if (!frame.holds(address)) {
      previous = latest;
      latest = address;
    }
  }

  /** The address itself, or for one in the frame that of the call. */
  int inProgram(int address) {
    return frame.holds(address) ? latest : address;
  }

  int previous() {
    return previous;
  }
}
