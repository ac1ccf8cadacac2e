package rechenwerk.periphery;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Columns;

/** Units and spellings of time. The virtual clock counts microseconds. */
final class Times {
  static final int SECONDS_PER_MINUTE = 60;
  static final int SECONDS_PER_HOUR = 3600;
  static final int HOURS_PER_DAY = 24;
  static final int TENTHS = 10;
  static final long MILLISECOND = 1000;
  static final long SECOND = 1000 * MILLISECOND;
  static final long MINUTE = SECONDS_PER_MINUTE * SECOND;
  static final long HOUR = SECONDS_PER_HOUR * SECOND;
  static final long DAY = HOURS_PER_DAY * HOUR;

  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]?\\d):([0-5]?\\d)");

  private Times() {}

  /** As in {@code 9:05:00}. */
  static String clock(long seconds) {
    long hours = seconds / SECONDS_PER_HOUR;
    return hours + ":" + twoDigits(minutesOf(seconds)) + ":" + twoDigits(secondsOf(seconds));
  }

  /** As in {@code 9:05:00.250}. The hours count on past midnight. */
  static String instant(long microseconds) {
    String milliseconds = Long.toString(microseconds % SECOND / MILLISECOND);
    return clock(microseconds / SECOND) + "." + Columns.zeroFilled(milliseconds, 3);
  }

  /** The seconds after midnight, if the text is a time of day (2-3.1.4.1). */
  static OptionalInt parseClock(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) >= HOURS_PER_DAY) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(secondsIn(parts));
  }

  /** The sum of groups 1 to 3, which hold hours, minutes and seconds or are left out. */
  static int secondsIn(Matcher parts) {
    int seconds = 0;
    for (int group = 1; group <= 3; group++) {
      String digits = parts.group(group);
      seconds = seconds * SECONDS_PER_MINUTE + (digits == null ? 0 : Integer.parseInt(digits));
    }
    return seconds;
  }

  static long minutesOf(long seconds) {
    return seconds % SECONDS_PER_HOUR / SECONDS_PER_MINUTE;
  }

  static long secondsOf(long seconds) {
    return seconds % SECONDS_PER_MINUTE;
  }

  static String twoDigits(long number) {
    return Columns.zeroFilled(Long.toString(number), 2);
  }
}
