package rechenwerk.nova;

import java.util.function.IntConsumer;

/**
 * The teletype's printer, or the punch. A character leaves the buffer only when its time is over,
 * so a program that does not wait for Done loses characters, as it would on the machine.
 */
final class Writer extends Device {
  private final IntConsumer medium;

  Writer(Port port, Time time, IntConsumer medium) {
    super(port, time);
    this.medium = medium;
  }

  @Override
  void write(int word) {
    buffer = word & Word.BYTE_MASK;
  }

  @Override
  boolean work() {
    medium.accept(buffer);
    return true;
  }
}
