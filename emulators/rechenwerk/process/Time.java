package rechenwerk.process;

import rechenwerk.core.Abort;

/** Virtual time, which counts microseconds from the midnight before the start. */
final class Time {
  static final long INSTRUCTION = 2;
  static final long TENTH = 100_000;
  static final int TENTHS_PER_SECOND = 10;
  static final long SECOND = TENTHS_PER_SECOND * TENTH;
  static final long MINUTE = 60 * SECOND;
  static final long HOUR = 60 * MINUTE;
  static final long DAY = 24 * HOUR;
  static final long NEVER = Long.MAX_VALUE;

  /** Far enough below the range of a long that sums of times cannot overflow. */
  private static final long HORIZON = 100 * 365 * DAY;

  private long now;

  Time(long start) {
    now = start;
  }

  long now() {
    return now;
  }

  void advanceTo(long time) {
    if (time > HORIZON) {
      throw new Abort("the run went past 100 years of virtual time; end it with --until");
    }
    now = Math.max(now, time);
  }

  /** A count of seconds as a CLO. */
  static long clock(long seconds) {
    return Math.floorMod(seconds, DAY / SECOND);
  }

  /** The start of the first second in which the clock shows this, the second of a time included. */
  static long nextShowing(long clock, long time) {
    long second = time / SECOND;
    return (second + clock(clock - second)) * SECOND;
  }

  /** Such as 9:05:00.000002; the hours go on past 23. */
  static String exact(long time) {
    return whole(time) + "." + digits(time % SECOND, SECOND);
  }

  /** The same without zeros at the end of the fraction. */
  static String brief(long time) {
    return exact(time).replaceFirst("\\.?0{0,6}$", "");
  }

  private static String whole(long time) {
    String minutes = digits(time % HOUR / MINUTE, 100);
    return time / HOUR + ":" + minutes + ":" + digits(time % MINUTE / SECOND, 100);
  }

  /** A number below a power of ten, with leading zeros. */
  private static String digits(long number, long power) {
    return Long.toString(power + number).substring(1);
  }
}
