package rechenwerk.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The history of a task or an interrupt in bounded space: its first changes exactly, and the whole
 * run in columns of equal length, each with the most telling look that occurred in it.
 */
final class Lane {
  static final int COLUMNS = 240;

  /** From a time on, until the next change. */
  record Change(long time, Look look) {}

  private final String name;
  private final List<Change> changes = new ArrayList<>();
  private final Look[] columns = new Look[COLUMNS];
  private Change latest;
  private long runs;
  private long busy;

  /** A lane that is dormant from the start, which is time 0 here. */
  Lane(String name) {
    this.name = name;
    this.latest = new Change(0, Look.DORMANT);
    changes.add(latest);
    Arrays.fill(columns, Look.DORMANT);
  }

  String name() {
    return name;
  }

  List<Change> changes() {
    return changes;
  }

  Look column(int index) {
    return columns[index];
  }

  boolean isDormant() {
    return latest.look() == Look.DORMANT;
  }

  /** How often it has left the dormant state. */
  long runs() {
    return runs;
  }

  /** For how long it had the processor. */
  long busy() {
    return busy;
  }

  /** Ends the latest look and begins another; the list of changes takes it if it is exact. */
  void change(Change change, long columnLength, boolean exact) {
    int last = (int) (Math.max(latest.time(), change.time() - 1) / columnLength);
    for (int index = (int) (latest.time() / columnLength); index <= last; index++) {
      columns[index] = moreTelling(columns[index], latest.look());
    }
    if (latest.look() == Look.RUNNING) {
      busy += change.time() - latest.time();
    }
    if (latest.look() == Look.DORMANT && change.look() != Look.DORMANT) {
      runs++;
    }
    latest = change;
    if (exact) {
      changes.add(change);
    }
  }

  /** Joins the columns in pairs, for a run that has outgrown them. */
  void halve() {
    for (int index = 0; index < COLUMNS / 2; index++) {
      columns[index] = moreTelling(columns[2 * index], columns[2 * index + 1]);
    }
    Arrays.fill(columns, COLUMNS / 2, COLUMNS, Look.DORMANT);
  }

  private static Look moreTelling(Look one, Look other) {
    return one.compareTo(other) <= 0 ? one : other;
  }
}
