package rechenwerk.nova;

import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * The teletype's keyboard, with a patient typist who strikes a key only when the program waits for
 * one. So no key is lost, a prompt appears before its answer is read, and a program that looks for
 * a break between the characters that it prints does not swallow its input.
 */
final class Keyboard extends Device {
  /** How long the teletype must have been quiet before a key interrupts the program. */
  private static final int PAUSE = 5_000;

  long struck;
  private final Supplier<OptionalInt> keys;
  private final Device printer;
  private boolean testedBefore;
  private boolean ended;

  Keyboard(Time time, Supplier<OptionalInt> keys, Device printer) {
    super(Port.TTI, time);
    this.keys = keys;
    this.printer = printer;
  }

  /** The program tests a flag. If it does so twice with nothing printed between, it waits. */
  void test() {
    if (testedBefore && isFree()) {
      finish();
    } else {
      testedBefore = isFree();
    }
  }

  /** Plans or calls off the next key, depending on whether it could interrupt the program. */
  void listen(boolean mayInterrupt) {
    if (!isFree()) {
      testedBefore = false;
      due = Time.NEVER;
    } else if (mayInterrupt) {
      due = Math.min(due, time.now + PAUSE);
    }
  }

  @Override
  long endOfWork() {
    return Time.NEVER;
  }

  @Override
  int read() {
    return buffer;
  }

  @Override
  boolean work() {
    OptionalInt key = keys.get();
    struck++;
    ended = key.isEmpty();
    buffer = key.orElse(buffer);
    return !ended;
  }

  @Override
  boolean isStarved() {
    return ended;
  }

  @Override
  Stop starvation() {
    return ended
        ? new Stop(Stop.Reason.END_OF_INPUT, "the program waits for a key, and the input has ended")
        : super.starvation();
  }

  private boolean isFree() {
    return !done && !ended && !printer.busy;
  }
}
