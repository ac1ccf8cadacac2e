package rechenwerk.periphery;

import rechenwerk.core.Invocation;
import rechenwerk.core.Option;
import rechenwerk.core.UsageException;

/** The run options that concern the peripherals. */
final class Options {
  static final String DEFAULT_PICTURE = "picture.svg";

  static final Option<String> DISK =
      new Option<>("--disk", "DIR", "Keep datasets in DIR between runs.", Options::folder);
  static final Option<String> PLANT =
      Option.file("--plant", "Take interrupts, inputs and track-ball points from this script.");
  static final Option<String> PICTURE =
      Option.file("--picture", "Write what DRAW draws as SVG (default: " + DEFAULT_PICTURE + ").");
  static final Option<String> LOG =
      Option.file("--log", "Write the log of process outputs here (default: standard error).");
  static final Option<String> PLOT =
      Option.file("--plot", "Draw the process inputs and outputs over time as SVG.");

  private Options() {}

  private static String folder(String text) {
    if (text.isEmpty() || text.equals(Invocation.STANDARD_STREAM)) {
      throw new UsageException("the name of a folder");
    }
    return text;
  }
}
