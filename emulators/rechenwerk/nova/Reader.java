package rechenwerk.nova;

import java.util.Optional;

/** The paper tape reader. Without a frame to read it stays busy: a Nova cannot sense an end. */
final class Reader extends Device {
  private final Optional<byte[]> tape;
  private int position;

  Reader(Time time, Optional<byte[]> tape) {
    super(Port.PTR, time);
    this.tape = tape;
  }

  @Override
  int read() {
    return buffer;
  }

  @Override
  boolean work() {
    if (tape.isEmpty() || position == tape.get().length) {
      return false;
    }
    buffer = tape.get()[position++] & Word.BYTE_MASK;
    return true;
  }

  @Override
  boolean isStarved() {
    return busy && due == Time.NEVER;
  }

  @Override
  Stop starvation() {
    if (!isStarved()) {
      return super.starvation();
    }
    return tape.isPresent()
        ? new Stop(
            Stop.Reason.END_OF_INPUT, "the program waits for the reader, whose tape has ended")
        : new Stop(
            Stop.Reason.IDLE_DEVICE,
            "the program waits for the reader, which has no tape; give it one with --reader");
  }
}
