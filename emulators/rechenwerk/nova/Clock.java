package rechenwerk.nova;

import java.util.List;

/** The real-time clock. It ticks all the time, and the first tick after a start sets Done. */
final class Clock extends Device {
  /** Ticks in a second, as DOA selects them. The first is the frequency of the mains. */
  private static final List<Integer> FREQUENCIES = List.of(60, 10, 100, 1000);

  Clock(Time time) {
    super(Port.RTC, time);
  }

  @Override
  void write(int word) {
    buffer = word % FREQUENCIES.size();
  }

  @Override
  long endOfWork() {
    int frequency = FREQUENCIES.get(buffer);
    long nextTick = time.now * frequency / Time.PER_SECOND + 1;
    return (nextTick * Time.PER_SECOND + frequency - 1) / frequency;
  }

  @Override
  boolean work() {
    return true;
  }
}
