package rechenwerk.periphery;

import java.util.Optional;

/**
 * When a line of the plant script acts, in microseconds.
 *
 * @param period 0 if it acts once
 * @param last no repetition is later than this
 */
record Schedule(long first, long period, long last) {
  /** The repetitions after the first time, if there are any. */
  Optional<Schedule> rest() {
    return period > 0 && first + period <= last
        ? Optional.of(new Schedule(first + period, period, last))
        : Optional.empty();
  }
}
