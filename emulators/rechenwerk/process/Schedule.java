package rechenwerk.process;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The condition before ACTIVATE, CONTINUE or RESUME (5-2.1). Spans are in microseconds.
 *
 * @param at a clock
 * @param period 0 without ALL
 * @param until a clock
 */
record Schedule(
    OptionalLong at,
    Optional<Interrupt> when,
    long delay,
    long period,
    OptionalLong until,
    OptionalLong during) {

  /** The schedule that a task's clauses give. */
  static Schedule of(Clauses clauses, List<Interrupt> interrupts) {
    OptionalLong when = clauses.get(Opcode.WHEN);
    OptionalLong period = span(clauses, Opcode.ALL);
    if (period.isPresent() && period.getAsLong() == 0) {
      throw Signal.ERROR.because("ALL needs a duration of at least 0.1 SEC");
    }
    return new Schedule(
        clauses.get(Opcode.AT),
        when.isPresent() ? Optional.of(interrupts.get((int) when.getAsLong())) : Optional.empty(),
        span(clauses, Opcode.AFTER).orElse(0),
        period.orElse(0),
        clauses.get(Opcode.UNTIL),
        span(clauses, Opcode.DURING));
  }

  /**
   * When it is first due. A time that the clock is showing means now if that would be of use, and
   * otherwise tomorrow, so that a task can schedule itself daily.
   */
  long first(long now, boolean usefulNow) {
    if (at.isEmpty()) {
      return now + delay;
    }
    long time = Time.nextShowing(at.getAsLong(), now);
    if (time > now) {
      return time;
    }
    return usefulNow || period > 0 ? now : time + Time.DAY;
  }

  /** The last time at which it may be due. An end is met to the tenth, a duration's precision. */
  long last(long now, long first) {
    if (during.isPresent()) {
      return first + during.getAsLong();
    }
    if (until.isPresent()) {
      return Time.nextShowing(until.getAsLong(), at.isPresent() ? first : now) + Time.TENTH - 1;
    }
    return period > 0 ? Time.NEVER : first;
  }

  private static OptionalLong span(Clauses clauses, Opcode clause) {
    OptionalLong tenths = clauses.get(clause);
    if (tenths.orElse(0) < 0) {
      throw Signal.ERROR.because(clause + " needs a duration that is not negative");
    }
    return tenths.isPresent() ? OptionalLong.of(tenths.getAsLong() * Time.TENTH) : tenths;
  }
}
