package rechenwerk.timing;

import java.util.Locale;

/** A property of a deck that the study varies; a column of the table. */
enum Setting {
  MACROS("macros defined", 1, 1, 999),
  LINES("code lines in a macro", 0, 0, 1_000),
  CALLS("calls", 0, 0, 100_000),
  HEAD("characters in a name", 4, 4, 1_000),
  CALLED("number of the macro called", 1, 1, 999),
  HELPER("helper macros", 0, 0, 1),
  PARAMETERS("parameters", 0, 0, 9);

  private final String axisLabel;
  private final int standard;
  private final int least;
  private final int most;

  Setting(String axisLabel, int standard, int least, int most) {
    this.axisLabel = axisLabel;
    this.standard = standard;
    this.least = least;
    this.most = most;
  }

  String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  String axisLabel() {
    return axisLabel;
  }

  /** The value in a table without this column. */
  int standard() {
    return standard;
  }

  int least() {
    return least;
  }

  int most() {
    return most;
  }
}
