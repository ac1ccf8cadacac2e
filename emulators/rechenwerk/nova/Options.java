package rechenwerk.nova;

import rechenwerk.core.Option;
import rechenwerk.core.UsageException;

/** The options of a run. Their numbers are octal, as on the Nova's console. */
final class Options {
  /** Some cells, from one to another. */
  record Range(int first, int last) {}

  static final Option<String> READER =
      Option.file("--reader", "Put FILE in the paper tape reader.");
  static final Option<String> PUNCH = Option.file("--punch", "Write the punched tape to FILE.");
  static final Option<Integer> START =
      new Option<>(
          "--start", "ADDRESS", "Start here (octal), whatever the tape says.", Options::address);
  static final Option<Integer> SWITCHES =
      new Option<>(
          "--switches",
          "WORD",
          "Set the console switches (octal, default: 0).",
          text -> octal(text, Word.MASK));
  static final Option<Boolean> REGISTERS =
      Option.flag("--registers", "Print the registers at the end, on standard error.");
  static final Option<Boolean> SIZE =
      Option.flag("--size", "Print the number of words loaded, on standard error.");
  static final Option<Range> DUMP =
      new Option<>(
          "--dump",
          "FROM[-TO]",
          "Print these cells (octal) at the end, on standard error. May be repeated.",
          Options::range);

  private Options() {}

  private static Range range(String text) {
    int dash = text.indexOf('-');
    int first = address(dash < 0 ? text : text.substring(0, dash));
    int last = address(text.substring(dash + 1));
    if (last < first) {
      throw new UsageException("the lower address first");
    }
    return new Range(first, last);
  }

  private static int address(String text) {
    return octal(text, Word.ADDRESS_MASK);
  }

  private static int octal(String text, int largest) {
    if (!text.matches("0*[0-7]{1,6}") || Integer.parseInt(text, 8) > largest) {
      throw new UsageException("an octal number from 0 to " + Word.number(largest));
    }
    return Integer.parseInt(text, 8);
  }
}
