package rechenwerk.process;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Option;
import rechenwerk.core.UsageException;

/** The options that govern a run, and the ways to write a time in them. */
final class RunOptions {
  static final Option<String> TASK =
      new Option<>(
          "--task",
          "NAME",
          "The task to start (default: the first one declared).",
          name -> name.toUpperCase(Locale.ROOT));

  static final Option<Long> START =
      new Option<>(
          "--start",
          "CLOCK",
          "The time of day at the start (default: 0:00:00).",
          text -> clock(text).orElseThrow(() -> new UsageException("a clock such as 8:30:00")));

  static final Option<End> UNTIL =
      new Option<>(
          "--until",
          "TIME",
          "End the run at a clock such as 8:30:00, or after a duration such as 90s or 1h30min.",
          RunOptions::end);

  static final Option<Boolean> REALTIME =
      Option.flag("--realtime", "Let virtual time pass no faster than real time.");

  static final Option<Boolean> TRACE =
      Option.flag("--trace", "List tasking statements, changes of state, interrupts and signals.");

  static final Option<String> TIMELINE =
      Option.file("--timeline", "Draw the states of the tasks over time as SVG.");

  static final Option<Boolean> TIME =
      Option.flag("--time", "Report the instructions executed and the virtual time.");
  static final Option<Boolean> SIZE = Option.flag("--size", "Report the size of the program.");

  private static final Pattern CLOCK =
      Pattern.compile("([01]?\\d|2[0-3]):([0-5]?\\d)(?::([0-5]?\\d))?");

  private static final String FRACTION = "(?:\\.\\d{1,6})?";
  private static final Pattern DURATION =
      Pattern.compile(
          "(?:(\\d{1,4})D)?"
              + ("(?:(\\d{1,5}" + FRACTION + ")H(?:RS)?)?")
              + ("(?:(\\d{1,7}" + FRACTION + ")M(?:IN)?)?")
              + ("(?:(\\d{1,8}" + FRACTION + ")S(?:EC)?)?"));

  /** When a run ends: at a time of day, or so long after its start. */
  record End(long time, boolean isClock) {
    long after(long start) {
      return start + (isClock ? Math.floorMod(time - start - 1, Time.DAY) + 1 : time);
    }
  }

  private RunOptions() {}

  private static End end(String text) {
    Optional<Long> clock = clock(text);
    if (clock.isPresent()) {
      return new End(clock.get(), true);
    }
    long span = duration(text).orElse(0L);
    if (span == 0) {
      throw new UsageException("a clock such as 8:30:00, or a duration such as 90s or 1h30min");
    }
    return new End(span, false);
  }

  static Optional<Long> duration(String text) {
    Matcher parts = DURATION.matcher(text.replace(" ", "").toUpperCase(Locale.ROOT));
    return parts.matches()
        ? Optional.of(sum(parts, Time.DAY, Time.HOUR, Time.MINUTE, Time.SECOND))
        : Optional.empty();
  }

  static Optional<Long> clock(String text) {
    Matcher parts = CLOCK.matcher(text);
    return parts.matches()
        ? Optional.of(sum(parts, Time.HOUR, Time.MINUTE, Time.SECOND))
        : Optional.empty();
  }

  private static long sum(Matcher parts, long... units) {
    long sum = 0;
    for (int part = 0; part < units.length; part++) {
      String count = parts.group(part + 1);
      if (count != null) {
        sum += new BigDecimal(count).multiply(BigDecimal.valueOf(units[part])).longValue();
      }
    }
    return sum;
  }
}
